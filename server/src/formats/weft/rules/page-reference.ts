import { basename, dirname, relative, resolve } from '../../../base/paths';
import { quote } from '../../../base/wording';
import { readableFileAt, whyUnopened } from '../../../core/files';
import type { Fix } from '../../../core/fix';
import type { PackageFiles } from '../../../core/package-files';
import type { Rule } from '../../../core/rule';
import { gapIf } from '../../../core/unchecked';
import { Lines } from '../../../document/lines';
import { insertAt } from '../../../document/text-edit';
import { PackSelection } from '../../../packing/selection';
import { describeAbsence } from '../../../rules/absent-file';
import { archive } from '../archive';
import { pageLoads, pathIn, type Reference } from '../page';

const MAX_REPORTED = 50;

/** For an address that starts at the root, whose file lies beside the page. */
function fixesFor({ from, span, address }: Reference, page: string, files: PackageFiles): Fix[] {
  const at = from.text.slice(span.start, span.end).lastIndexOf(address);
  if (at < 0 || !/^\/(?!\/)/.test(address)) return [];
  const way = relative(dirname(from.path), dirname(page)).replace(/\/$/, '') || '.';
  const path = relative(files.folder, resolve(dirname(page), `.${pathIn(address) ?? ''}`));
  const edits = [insertAt(span.start + at, way)];
  return files.find(path).found === 'file'
    ? [
        {
          title: `Change to ${quote(way + address)} in ${basename(from.path)}`,
          files: [{ path: from.path, before: from.text, edits }],
        },
      ]
    : [];
}

/** The end of a sentence. */
function faultOf(
  { from, address }: Reference,
  files: PackageFiles,
  selection: PackSelection | undefined,
): string | undefined {
  const written = pathIn(address);
  if (written === undefined) return undefined;
  if (written.startsWith('/')) {
    return `which starts at the root of the disk, since the host opens the page by file://. Make it relative, in Vite with base: './'.`;
  }
  const path = relative(files.folder, resolve(dirname(from.path), written));
  if (path.startsWith('../')) return 'which lies outside the package.';
  const lookup = files.find(path);
  if (lookup.found === 'unknown') return undefined;
  if (lookup.found !== 'file') return `and ${describeAbsence(path, lookup)}.`;
  const ships = !selection || (selection.has(path) && !selection.isClutter(path));
  return ships ? undefined : `and ${quote(path)} would not ship. Move it beside the page, or add it to pack.include.`;
}

export const pageReference: Rule = {
  id: 'page-reference',
  severity: 'warning',
  summary:
    'The entry page, or a style sheet that it links, loads a file that is absent, that would not ship, or whose path starts with `/`.',
  why: "The host opens the page by `file://`, so `/` is the root of the disk. A default Vite build needs `base: './'`.",
  fix: 'Makes a path from the root relative, where the file lies beside the page.',
  check(context) {
    const { manifest, files } = context;
    const site = manifest.root.at('ui', 'entry');
    const [{ references, causes }, page] = [pageLoads(context), readableFileAt(site, context)];
    const gaps = [...causes, whyUnopened(site, context)].flatMap((cause) =>
      gapIf(cause, site, 'the files that the page loads'),
    );
    if (!files || !page || references.length === 0) return gaps;
    const plan = archive.plan(manifest.root);
    const selection = plan && new PackSelection(files, plan);
    const faulty = references.flatMap((reference) => {
      const fault = faultOf(reference, files, selection);
      return fault ? { reference, fault } : [];
    });
    const faults = faulty.slice(0, MAX_REPORTED).map(({ reference, fault }) => {
      const { from, span, address } = reference;
      return {
        site,
        subject: `${from.path} ${address}`,
        message: `${quote(basename(from.path))} loads ${quote(address)}, ${fault}`,
        related: [{ path: from.path, range: new Lines(from.text).range(span), message: 'Loaded here' }],
        fixes: () => fixesFor(reference, page, files),
      };
    });
    return [...faults, ...gaps];
  },
};
