import { ancestors, child, dirname, resolve } from '../base/paths';
import type { Format, Starter } from '../core/format';
import { FileError, type NewFile } from '../disk/file-system';
import { recheckIn } from '../workspace/findings';
import { PackageFolder } from '../workspace/package-folder';
import type { Workspace } from '../workspace/workspace';
import { adopt, type Surroundings } from './adopt';
import type { Answers, Provenance, Question } from './manifest-draft';

export interface PackagePlan {
  /** By whole path. The manifest is last, so that a write which fails leaves no package that looks complete. */
  readonly missing: readonly NewFile[];
  /** The starter's files that are already there. */
  readonly kept: readonly string[];
  readonly provenance: Provenance;
  readonly nextStep: string | undefined;
}

const surroundingsOf = (workspace: Workspace, format: Format, folder: string): Surroundings => ({
  files: new PackageFolder(workspace, folder),
  neighbours: workspace.index.neighboursOf(child(folder, format.fileName)),
});

/** What only the author can say of a new package. */
export interface OpenQuestions {
  readonly choices: readonly Question[];
  /** Absent if the folder gives the identity, and for a folder that holds no project. */
  readonly identity?: {
    readonly field: string;
    readonly doc: string;
    readonly madeUp: string;
    readonly fault?: string;
  };
}

/** With an `id`, it also says what is wrong with that. */
export function openQuestions(
  workspace: Workspace,
  format: Format,
  starter: Starter,
  folder: string,
  id?: string,
): OpenQuestions {
  const { draft } = adopt(format, starter, surroundingsOf(workspace, format, folder));
  const path = format.adoption?.identity;
  if (!path || draft.isFound(path) || draft.provenance.found.length === 0) return { choices: draft.questions };
  const { field, text = '' } = draft.context.manifest.root.at(...path);
  const objection = id === undefined ? undefined : draft.objectionTo(path, id);
  const fault = objection && `${objection.fault}. ${objection.advice ?? ''}`.trim();
  return { choices: draft.questions, identity: { field: path.join('.'), doc: field.meaning.doc, madeUp: text, fault } };
}

/** What suggests that a folder is a project for this format. Undefined if it has such a manifest already. */
export function signOf(workspace: Workspace, format: Format, folder: string): string | undefined {
  const files = new PackageFolder(workspace, folder);
  return files.kindAt(child(folder, format.fileName)) ? undefined : format.adoption?.signIn(files);
}

/** What to write for a new package. Throws a `FileError` where there is one already, or a file is in a folder's way. */
export function planPackage(
  workspace: Workspace,
  format: Format,
  starter: Starter,
  folder: string,
  answers?: Answers,
): PackagePlan {
  const { disk } = workspace;
  const manifestPath = child(folder, format.fileName);
  // A listing shows a link that leads nowhere, which is in the way too.
  const isThere = (path: string): boolean => disk.stat(path) !== undefined || disk.isLink(path);
  if (isThere(manifestPath)) throw new FileError(manifestPath, 'already exists');

  const { draft, needed, nextStep } = adopt(format, starter, surroundingsOf(workspace, format, folder), answers);
  for (const found of format.adoption?.fromCode?.(draft.context) ?? []) draft.take(found);
  draft.addPermissions(recheckIn(workspace));
  const all = [
    ...Object.entries(needed).map(([name, content]) => ({ path: resolve(folder, name), content })),
    { path: manifestPath, content: draft.context.manifest.document.text },
  ];
  const folders = new Set(all.flatMap(({ path }) => ancestors(dirname(path))));
  const blocked = [...folders].find((path) => (disk.stat(path)?.kind ?? 'folder') !== 'folder');
  if (blocked) throw new FileError(blocked, 'is a file, not a folder');
  return {
    provenance: draft.provenance,
    nextStep,
    missing: all.filter(({ path }) => !isThere(path)),
    kept: all.map(({ path }) => path).filter(isThere),
  };
}
