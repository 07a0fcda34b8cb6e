import { ancestors, child, dirname, relative, resolve } from '../../../base/paths';
import { MIB } from '../../../base/wording';
import { ifRead, type PackageFiles } from '../../../core/package-files';
import { nodeAt, textOf } from '../../../document/tree';
import { query } from '../../../engine/query';
import { compileGlob, tidyGlob } from '../../../libraries/glob.lazy';
import { jsonAt, nearestFile, textsOf } from './project-files';

// The packages of the same npm, Yarn or pnpm workspace.

const MAX_DEPTH = 4;
const DEPENDENCY_KEYS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

function globsIn(files: PackageFiles, folder: string): string[] {
  const listed = nodeAt(jsonAt(files, child(folder, 'package.json')), 'workspaces');
  const pnpm = child(folder, 'pnpm-workspace.yaml');
  const yaml = files.kindAt(pnpm) === 'file' ? (ifRead(files.text(pnpm, MIB)) ?? '') : '';
  const items = /^packages:(.*(?:\r?\n(?!\w).*)*)/m
    .exec(yaml)?.[1]
    ?.replace(/#.*/g, '')
    .match(/[\w.!*@][^\s,'"\]]*/g);
  return [...textsOf(listed), ...textsOf(nodeAt(listed, 'packages')), ...(items ?? [])].map((glob) => tidyGlob(glob));
}

function foldersMatching(files: PackageFiles, root: string, glob: string): string[] {
  const compiled = compileGlob(glob);
  const depth = glob.includes('**') ? MAX_DEPTH : relative(`/${compiled.base}`, `/${glob}`).split('/').length;
  const levels = [[resolve(root, compiled.base)]];
  while (levels.length <= depth) levels.push((levels.at(-1) ?? []).flatMap((folder) => foldersIn(files, folder)));
  return levels.flat().filter((folder) => compiled.matches(relative(root, folder)));
}

/** The folder of each package that a workspace's root lists, by its name. */
const membersOfRoot = query((files: PackageFiles, root: string): ReadonlyMap<string, string> => {
  const globs = globsIn(files, root).filter((glob) => glob !== '' && !glob.startsWith('!'));
  return new Map(
    globs
      .flatMap((glob) => foldersMatching(files, root, glob))
      .flatMap((folder) =>
        textsOf(nodeAt(jsonAt(files, child(folder, 'package.json')), 'name')).map((name) => [name, folder] as const),
      ),
  );
});

/** `@scope/kit/hooks` is `@scope/kit` and `./hooks`. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const name = /^(?:@[^/]*\/)?[^/]*/.exec(specifier)?.[0] ?? '';
  return { name, subpath: `.${specifier.slice(name.length)}` };
}

/** How the nearest `package.json` that has a package asks for it. */
export function requestedAs(
  files: PackageFiles,
  folder: string,
  name: string,
): { range: string; from: string } | undefined {
  for (const from of ancestors(folder)) {
    const root = jsonAt(files, child(from, 'package.json'));
    const [range] = DEPENDENCY_KEYS.flatMap((key) => textOf(nodeAt(root, key, name)) ?? []);
    if (range !== undefined) return { range, from };
  }
  return undefined;
}

/** Finds a package's folder: by a dependency's path, as the importer's own package, or in the workspace's list. */
export function workspacePackage(files: PackageFiles, folder: string, name: string): string | undefined {
  const { range = '', from = '' } = requestedAs(files, folder, name) ?? {};
  const linked = /^(?:(?:file|link|portal):|(?:workspace:)?(?=\.{0,2}\/))(.+)/.exec(range)?.[1];
  if (linked && files.kindAt(resolve(from, linked)) === 'folder') return resolve(from, linked);
  const own = nearestFile(files, folder, ['package.json']);
  const root = own === undefined ? undefined : jsonAt(files, own);
  // As in Node, a package can name itself only if it has `exports`.
  if (own && nodeAt(root, 'exports') && textOf(nodeAt(root, 'name')) === name) return dirname(own);
  return ancestors(folder)
    .map((each) => membersOfRoot(files, each).get(name))
    .find(Boolean);
}

function foldersIn(files: PackageFiles, folder: string): string[] {
  const names = (files.namesIn(folder) ?? []).filter((name) => name !== 'node_modules' && name !== '.git');
  return names
    .sort()
    .map((name) => child(folder, name))
    .filter((path) => files.kindAt(path) === 'folder');
}
