import { ancestors, basename, child, dirname, resolve } from '../base/paths';
import { quote } from '../base/wording';
import type { Format, Starter } from '../core/format';
import { Manifest, PLAIN_UTF8 } from '../core/manifest';
import { namesFrom } from '../core/names';
import { isUnread, type PackageFiles } from '../core/package-files';
import { FileError } from '../disk/file-system';
import { recheckIn } from '../workspace/findings';
import { PackageFolder } from '../workspace/package-folder';
import { Workspace } from '../workspace/workspace';
import { ManifestDraft, type Provenance } from './manifest-draft';
import { type Project, readProject } from './project-facts';

export interface PackagePlan {
  /** By whole path. The manifest is last, so that a write which fails leaves no package that looks complete. */
  readonly missing: readonly (readonly [path: string, content: string | Uint8Array])[];
  /** The starter's files that are already there. */
  readonly kept: readonly string[];
  readonly provenance: Provenance;
}

type StarterFiles = Readonly<Record<string, string | Uint8Array>>;

function takeFacts(draft: ManifestDraft, { facts, unread }: Project): void {
  for (const file of unread) draft.passOver(file);
  for (const [fact, { value, source }] of facts) {
    const field = draft.manifest.format.adoption?.facts[fact];
    if (field) draft.take({ ...(typeof field === 'function' ? field(value) : { path: field, value }), source });
  }
}

/** Runs the format's own steps. Gives the starter's files that are still needed. */
function takeSteps(
  workspace: Workspace,
  draft: ManifestDraft,
  folder: PackageFiles,
  files: StarterFiles,
): StarterFiles {
  let needed = files;
  for (const adopt of draft.manifest.format.adoption?.steps ?? []) {
    for (const found of adopt(workspace.contextOf(draft.manifest), folder)) {
      if (isUnread(found)) draft.passOver(found);
      else if ('replaces' in found) {
        const left = Object.entries(needed).filter(
          ([name]) => !found.replaces.test(name) || folder.find(name).found === 'file',
        );
        needed = { ...Object.fromEntries(left), ...found.adds };
      } else draft.take(found);
    }
  }
  return needed;
}

/** What to write for a new package. Throws a `FileError` where there is one already, or a file is in a folder's way. */
export function planPackage(
  workspace: Workspace,
  format: Format,
  starter: Starter,
  folder: string,
  id?: string,
): PackagePlan {
  const { disk } = workspace;
  const manifestPath = child(folder, format.fileName);
  // A listing shows a link that leads nowhere, which is in the way too.
  const isThere = (path: string): boolean => disk.stat(path) !== undefined || disk.isLink(path);
  if (isThere(manifestPath)) throw new FileError(manifestPath, 'already exists');

  const packageFolder = new PackageFolder(workspace, folder);
  const project = readProject(packageFolder);
  const created = starter.create(namesFrom(project.facts.get('name')?.value ?? basename(folder)), packageFolder);
  const document = format.syntax.parse(format.syntax.print(created.manifest));
  const draft = new ManifestDraft(new Manifest(manifestPath, format, document, PLAIN_UTF8));
  takeFacts(draft, project);
  if (
    id !== undefined &&
    !(format.adoption && draft.take({ path: format.adoption.identity, value: id, source: '--id' }))
  ) {
    throw new FileError(manifestPath, `cannot have the id ${quote(id)}, which ${format.title} does not take`);
  }
  const files = takeSteps(workspace, draft, packageFolder, created.files);
  draft.addPermissions(recheckIn(workspace));
  const all = [
    ...Object.entries(files).map(([name, content]) => [resolve(folder, name), content] as const),
    [manifestPath, draft.manifest.document.text] as const,
  ];
  const folders = new Set(all.flatMap(([path]) => ancestors(dirname(path))));
  const blocked = [...folders].find((path) => (disk.stat(path)?.kind ?? 'folder') !== 'folder');
  if (blocked) throw new FileError(blocked, 'is a file, not a folder');
  return {
    provenance: draft.provenance,
    missing: all.filter(([path]) => !isThere(path)),
    kept: all.map(([path]) => path).filter(isThere),
  };
}
