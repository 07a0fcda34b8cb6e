import { ancestors, child, dirname, relative } from '../base/paths';
import { isUnread, type PackageFiles, type Unread } from '../core/package-files';
import { itemsOf, type Node, nodeAt, type Span, textOf } from '../document/tree';
import { type ProjectFile, projectFile } from './project-file';

// Finds where other tools' files hold the same version as a manifest.

export interface VersionCopy {
  readonly file: ProjectFile;
  /** The version's text, between its quotes. */
  readonly spans: readonly Span[];
}

/** The files beside a manifest, each with the paths at which it may have the version. */
const PLACES: Readonly<Record<string, readonly (readonly string[])[]>> = {
  'package.json': [['version']],
  'Cargo.toml': [['package', 'version']],
  'tauri.conf.json': [['version'], ['package', 'version']],
  'tauri.conf.json5': [['version'], ['package', 'version']],
  'Tauri.toml': [['version'], ['package', 'version']],
};

/** A workspace has its lock file at its top. */
function nearest(files: PackageFiles, names: readonly string[]): ProjectFile | Unread | undefined {
  const path = ancestors(files.folder)
    .flatMap((folder) => names.map((name) => child(folder, name)))
    .find((each) => files.kindAt(each));
  return path === undefined ? undefined : projectFile(files, path);
}

/** The entries of a lock file that are the package's own, and no dependency's. */
function ownEntries(lock: ProjectFile, project: ProjectFile): (Node | undefined)[] {
  const [{ root }, way] = [lock.document, relative(dirname(lock.path), dirname(project.path))];
  if (!lock.path.endsWith('.lock')) return [way === '' ? root : undefined, nodeAt(root, 'packages', way)];
  const name = textOf(nodeAt(project.document.root, 'package', 'name'));
  return itemsOf(nodeAt(root, 'package')).filter(
    (entry) => textOf(nodeAt(entry, 'name')) === name && !nodeAt(entry, 'source'),
  );
}

const LOCKS: Partial<Record<string, string[]>> = {
  'package.json': ['npm-shrinkwrap.json', 'package-lock.json'],
  'Cargo.toml': ['Cargo.lock'],
};

function copyIn(file: ProjectFile, nodes: readonly (Node | undefined)[], version: string): VersionCopy[] {
  const spans = nodes.flatMap((node) => {
    const at = node && textOf(node) === version ? file.document.text.indexOf(version, node.start) : -1;
    return node && at >= 0 && at < node.end ? { start: at, end: at + version.length } : [];
  });
  return spans.length > 0 ? [{ file, spans }] : [];
}

/** A file that cannot be read may hold one too. */
export function versionCopies(files: PackageFiles, version: string): (VersionCopy | Unread)[] {
  return Object.entries(PLACES).flatMap(([name, paths]): (VersionCopy | Unread)[] => {
    const project = projectFile(files, child(files.folder, name));
    if (!project || isUnread(project)) return project ? [project] : [];
    const own = copyIn(
      project,
      paths.map((path) => nodeAt(project.document.root, ...path)),
      version,
    );
    const lock = own.length > 0 ? nearest(files, LOCKS[name] ?? []) : undefined;
    if (!lock || isUnread(lock)) return [...own, ...(lock ? [lock] : [])];
    return [
      ...own,
      ...copyIn(
        lock,
        ownEntries(lock, project).map((entry) => nodeAt(entry, 'version')),
        version,
      ),
    ];
  });
}
