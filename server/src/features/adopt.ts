import { basename, child } from '../base/paths';
import type { Adoption } from '../core/adoption';
import type { Context } from '../core/context';
import type { Format, Starter } from '../core/format';
import { Manifest, PLAIN_UTF8 } from '../core/manifest';
import { namesFrom } from '../core/names';
import { isUnread, type PackageFiles } from '../core/package-files';
import { type Answers, ManifestDraft } from './manifest-draft';
import { readProject } from './project-facts';

// Fills a starter's manifest with what a folder already says.

export type StarterFiles = Readonly<Record<string, string | Uint8Array>>;

// Some hosts name a package's folder after its id, and so do their authors.
const REVERSE_DOMAIN = /^[a-z]+(?:\.[a-z][\w-]*){2,}$/;

/** The folder of a new package, and the workspace around it. */
export interface Surroundings extends Pick<Context, 'neighbours'> {
  readonly files: PackageFiles;
  /** The manifest that is there already, if one is. A value that depends on another field then follows that one's. */
  readonly manifest?: Manifest;
}

/** Gives the manifest, and the starter's files that are still needed. It does not follow the package's code. */
export function adopt(
  format: Format,
  starter: Starter,
  { files, neighbours, manifest: existing }: Surroundings,
  answers: Answers = {},
): { draft: ManifestDraft; needed: StarterFiles; nextStep: string | undefined } {
  const adoption: Omit<Adoption, 'signIn' | 'identity'> = format.adoption ?? { fromName: [], facts: {}, steps: [] };
  const { facts, unread } = readProject(files);
  const name = adoption.nameIn?.(files) ?? facts.get('name');
  const created = starter.create(namesFrom(name?.value ?? basename(files.folder)));
  const document = format.syntax.parse(format.syntax.print(created.manifest));
  const manifest = new Manifest(child(files.folder, format.fileName), format, document, PLAIN_UTF8);
  const draft = new ManifestDraft({ manifest, files, neighbours }, answers.choices);

  for (const file of unread) draft.passOver(file);
  if (name) for (const path of adoption.fromName) draft.credit(path, name.source);
  for (const [fact, { value, source }] of facts) {
    const field = adoption.facts[fact];
    if (field) draft.take({ ...(typeof field === 'function' ? field(value) : { path: field, value }), source });
  }
  if (answers.id !== undefined) draft.identify(answers.id);
  else if (format.adoption && REVERSE_DOMAIN.test(basename(files.folder)) && files.namesIn(files.folder)?.length) {
    draft.take({ path: format.adoption.identity, value: basename(files.folder), source: "the folder's name" });
  }

  let [needed, nextStep] = [created.files, starter.nextStep];
  for (const step of adoption.steps) {
    for (const found of step({ ...draft.context, ...(existing && { manifest: existing }) }, files)) {
      if (isUnread(found)) draft.passOver(found);
      else if ('replaces' in found) {
        const left = Object.entries(needed).filter(
          ([path]) => !found.replaces.test(path) || files.find(path).found === 'file',
        );
        needed = { ...Object.fromEntries(left), ...found.adds };
        nextStep = found.nextStep ?? nextStep;
      } else draft.take(found);
    }
  }
  return { draft, needed, nextStep };
}
