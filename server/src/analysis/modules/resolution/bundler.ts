import { child, dirname, resolve } from '../../../base/paths';
import { MIB } from '../../../base/wording';
import { ifRead, type PackageFiles } from '../../../core/package-files';
import { nodeAt } from '../../../document/tree';
import { mappedEntries } from '../../../libraries/package-entries.lazy';
import { isRelativeImport } from '../../parse/module';
import { findByAlias } from './aliases';
import { findFile } from './file-endings';
import { jsonAt, nearestFile, textsOf } from './project-files';
import { fileTarget, PACKAGE, type Target, UNKNOWN_TARGET } from './target';
import { tsconfigAt } from './tsconfig';
import { requestedAs, splitSpecifier, workspacePackage } from './workspaces';

// Resolves an import as TypeScript does for a bundler.

const NPM_NAME = /^(?:@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*(?:\/|$)/i;
const BUILD_OUTPUT = /^(?:\.\/)?(?!src\/)[\w-]+\/(?:(?:esm?|cjs)\/)?(.+?)(?:\.(?:esm?|cjs))?(?:\.d)?\.[cm]?[jt]s$/;

/** package.json points at the build output, but the author edits the source. */
function findEntry(files: PackageFiles, folder: string, entries: readonly string[]): string | undefined {
  const sources = entries.flatMap((entry) => [entry.replace(BUILD_OUTPUT, 'src/$1'), entry]);
  return sources.map((entry) => findFile(files, folder, entry)).find(Boolean);
}

function findInPackage(files: PackageFiles, folder: string, subpath: string): string | undefined {
  const path = child(folder, 'package.json');
  const root = jsonAt(files, path);
  const mapped = nodeAt(root, 'exports') ? mappedEntries(ifRead(files.text(path, MIB)) ?? '', subpath) : [];
  const fields = ['source', 'module', 'main'].flatMap((key) => textsOf(nodeAt(root, key)));
  return findEntry(files, folder, [
    ...mapped,
    ...(subpath === '.' ? [...fields, 'index', 'src/index'] : [subpath, `src/${subpath}`]),
  ]);
}

function resolveSubpathImport(files: PackageFiles, folder: string, specifier: string): Target {
  const path = nearestFile(files, folder, ['package.json']);
  const entries = path ? mappedEntries(ifRead(files.text(path, MIB)) ?? '', specifier) : [];
  if (entries[0] && !entries.some(isRelativeImport)) return resolvePackage(files, folder, entries[0], false);
  const found = path && findEntry(files, dirname(path), entries);
  return found ? fileTarget(files, found) : UNKNOWN_TARGET;
}

/** The bundler's configuration may have aliases too. They are usually named after a folder of the app. */
function mayBeAlias(files: PackageFiles, specifier: string): boolean {
  const [first = ''] = specifier.replace(/^@/, '').split('/');
  const own = [first, `src/${first}`, `src/${first}.ts`, `src/${first}.tsx`];
  return own.some((path) => files.kindAt(resolve(files.folder, path)));
}

function resolvePackage(files: PackageFiles, folder: string, specifier: string, isClaimed: boolean): Target {
  if (specifier.startsWith('node:')) return PACKAGE;
  if (!NPM_NAME.test(specifier)) return UNKNOWN_TARGET;
  const { name, subpath } = splitSpecifier(specifier);
  const own = workspacePackage(files, folder, name);
  const entry = own && findInPackage(files, own, subpath);
  if (own) return entry ? fileTarget(files, entry) : { is: 'unknown', folder: own };
  const range = requestedAs(files, folder, name)?.range;
  const mayBeOwn = range === undefined ? isClaimed || mayBeAlias(files, specifier) : range.startsWith('workspace:');
  return mayBeOwn ? UNKNOWN_TARGET : PACKAGE;
}

function resolveName(files: PackageFiles, folder: string, specifier: string, tsconfig: string | undefined): Target {
  const { path, isClaimed } = findByAlias(files, tsconfig === undefined ? {} : tsconfigAt(files, tsconfig), specifier);
  if (path) return path.includes('/node_modules/') ? PACKAGE : fileTarget(files, path);
  return specifier.startsWith('#')
    ? resolveSubpathImport(files, folder, specifier)
    : resolvePackage(files, folder, specifier, isClaimed);
}

/** `folder` is that of the importing script, and `tsconfig` the path of its config. */
export function resolveForBundler(
  files: PackageFiles,
  folder: string,
  specifier: string,
  tsconfig: string | undefined,
): Target {
  if (!isRelativeImport(specifier)) return resolveName(files, folder, specifier, tsconfig);
  const path = findFile(files, folder, specifier);
  return path ? fileTarget(files, path) : UNKNOWN_TARGET;
}
