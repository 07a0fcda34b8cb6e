import { basename, child, isWithin, relative, resolve } from '../base/paths';
import { quote } from '../base/wording';
import type { Archive, OpenedArchive } from '../core/archive';
import type { Context } from '../core/context';
import type { Rule } from '../core/rule';
import { gapIf } from '../core/unchecked';

const MAX_REPORTED = 20;

function layoutFaults(opened: OpenedArchive, shipping: Archive, { manifest, files }: Context): string[] {
  const plan = shipping.plan(manifest.root);
  if (!plan || !files) return [];
  const top = resolve(opened.path, plan.top ?? '.');
  const stray = [...opened.digests.keys()].find((path) => !isWithin(top, path));
  const absent = shipping.requiredFolders?.find((name) => files.find(name).found !== 'folder');
  const faults = [
    files.folder !== top &&
      `The manifest must be ${quote(relative(opened.path, child(top, basename(manifest.path))))} in the archive.`,
    files.folder === top &&
      stray !== undefined &&
      `${quote(relative(opened.path, stray))} lies outside the folder ${quote(plan.top ?? '')}.`,
    absent !== undefined && `The archive has no folder ${quote(absent)}.`,
  ];
  return faults.filter((fault) => fault !== false);
}

export const archiveRule: Rule = {
  id: 'archive',
  severity: 'error',
  summary:
    'The host would refuse or misread an archive that is checked: a wrong name or layout, a link, an entry that leaves it, a secret, a file that differs from `file_hashes`, or a signature that fails. For INT, also no signature.',
  why: "It is the archive that users install, and not the package's folder.",
  check(context) {
    const { manifest, files } = context;
    const [opened, { shipping }] = [files?.archive, manifest.format];
    if (!opened || typeof shipping === 'string') return [];
    const own = shipping.faultsOf(opened, context);
    const messages = [
      ...opened.faults,
      ...layoutFaults(opened, shipping, context),
      ...own.filter((each) => typeof each === 'string'),
    ];
    return [
      ...messages.slice(0, MAX_REPORTED).map((message) => ({ site: manifest.root, subject: message, message })),
      ...own.flatMap((each) => gapIf(typeof each === 'object' && each, manifest.root, 'the signature')),
    ];
  },
};
