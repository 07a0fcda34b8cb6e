// The `tsconfig.json` or `jsconfig.json` that a script belongs to, with all that it extends.
import { ancestors, child, dirname, isAbsolute, isWithin, resolve } from '../../../base/paths';
import { MIB } from '../../../base/wording';
import { ifRead, type PackageFiles } from '../../../core/package-files';
import { itemsOf, membersOf, nodeAt, textOf } from '../../../document/tree';
import { query, sameData } from '../../../engine/query';
import { compileGlob } from '../../../libraries/glob.lazy';
import { mappedEntries } from '../../../libraries/package-entries.lazy';
import { isRelativeImport } from '../../parse/module';
import { jsonAt, nearestFile, textsOf } from './project-files';
import { splitSpecifier, workspacePackage } from './workspaces';

export interface Tsconfig {
  readonly baseUrl?: string;
  /** With the folder of the file that gives them. */
  readonly paths?: { readonly folder: string; readonly patterns: readonly (readonly [string, readonly string[]])[] };
  /** Whole paths and globs. */
  readonly files?: readonly string[];
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  /** It extends a file that is not there, which may have had aliases. */
  readonly isIncomplete?: boolean;
}

const MAX_CONFIGS = 32;

function inPackage(files: PackageFiles, folder: string, subpath: string): string[] {
  const path = child(folder, 'package.json');
  const root = jsonAt(files, path);
  const mapped = nodeAt(root, 'exports')
    ? mappedEntries(ifRead(files.text(path, MIB)) ?? '', subpath, ['types', 'require'])
    : [];
  const named = subpath === '.' ? textsOf(nodeAt(root, 'tsconfig')) : [];
  return [...mapped, ...named, subpath].map((entry) => resolve(folder, entry));
}

const firstConfig = (files: PackageFiles, bases: readonly string[]): string | undefined =>
  bases
    .flatMap((base) => [base, `${base}.json`, child(base, 'tsconfig.json')])
    .find((path) => files.kindAt(path) === 'file');

function findExtended(files: PackageFiles, folder: string, written: string): string | undefined {
  if (isRelativeImport(written) || isAbsolute(written)) return firstConfig(files, [resolve(folder, written)]);
  const { name, subpath } = splitSpecifier(written);
  const installed = ancestors(folder).map((each) => resolve(each, `node_modules/${name}`));
  const packages = [workspacePackage(files, folder, name) ?? [], installed].flat();
  return firstConfig(
    files,
    packages.flatMap((each) => inPackage(files, each, subpath)),
  );
}

function read(files: PackageFiles, path: string, configDir: string, seen: Set<string>): Tsconfig {
  if (seen.has(path) || seen.add(path).size > MAX_CONFIGS) return {};
  const [root, folder] = [jsonAt(files, path), dirname(path)];
  const expand = (text: string): string => text.replace('${configDir}', () => configDir);
  const inherited = textsOf(nodeAt(root, 'extends'))
    .map((written) => findExtended(files, folder, written))
    .reduce<Tsconfig>(
      (all, base) => ({ ...all, ...(base ? read(files, base, configDir, seen) : { isIncomplete: true }) }),
      {},
    );
  const [baseUrl, paths] = [
    textOf(nodeAt(root, 'compilerOptions', 'baseUrl')),
    nodeAt(root, 'compilerOptions', 'paths'),
  ];
  const patterns = membersOf(paths).map(({ key, value }) => [key, textsOf(value).map(expand)] as const);
  const listed = (key: 'files' | 'include' | 'exclude'): readonly string[] | undefined =>
    nodeAt(root, key) ? textsOf(nodeAt(root, key)).map((text) => resolve(folder, expand(text))) : inherited[key];
  return {
    ...inherited,
    ...(baseUrl !== undefined && { baseUrl: resolve(folder, expand(baseUrl)) }),
    ...(paths && { paths: { folder, patterns } }),
    files: listed('files'),
    include: listed('include'),
    exclude: listed('exclude'),
  };
}

export const tsconfigAt = query((files: PackageFiles, path: string) => read(files, path, dirname(path), new Set()), {
  equals: sameData,
});

/** TypeScript's globs have only `*`, `?` and `**`, and one without them may name a folder. */
function isMatched(path: string, glob: string): boolean {
  const start = /^[^*?]*\//.exec(glob)?.[0] ?? '';
  if (!/[*?]/.test(glob) || !path.startsWith(start)) return isWithin(glob, path);
  const compiled = compileGlob(glob.slice(start.length));
  return ancestors(path).some(
    (each) => each.startsWith(start) && each !== start && compiled.matches(each.slice(start.length)),
  );
}

function covers(files: PackageFiles, configPath: string, script: string): boolean {
  const { files: listed, include = listed ? [] : [dirname(configPath)], exclude = [] } = tsconfigAt(files, configPath);
  const matches = (glob: string): boolean => isMatched(script, glob);
  return listed?.includes(script) === true || (include.some(matches) && !exclude.some(matches));
}

/** The configs that the nearest one references, directly or not, and then that config itself. */
const candidatesIn = query(
  (files: PackageFiles, folder: string): string[] => {
    const nearest = nearestFile(files, folder, ['tsconfig.json', 'jsconfig.json']);
    if (!nearest) return [];
    const found = new Set([nearest]);
    for (const path of found) {
      for (const reference of itemsOf(nodeAt(jsonAt(files, path), 'references'))) {
        const referenced = firstConfig(
          files,
          textsOf(nodeAt(reference, 'path')).map((written) => resolve(dirname(path), written)),
        );
        if (referenced && found.size < MAX_CONFIGS) found.add(referenced);
      }
    }
    return [...[...found].slice(1), nearest];
  },
  { equals: sameData },
);

/**
 * The path of the config whose aliases apply to a script. A config that only references others, as Vite's does, defers
 * to them.
 */
export function findTsconfig(files: PackageFiles, script: string): string | undefined {
  const candidates = candidatesIn(files, dirname(script));
  const nearest = candidates.at(-1);
  if (!nearest || candidates.length === 1) return nearest;
  const hasAliases = (path: string): boolean =>
    (tsconfigAt(files, path).baseUrl ?? tsconfigAt(files, path).paths) !== undefined;
  const covering = candidates.filter((path) => covers(files, path, script));
  // A script that no config includes gets the config of its importer. That one usually lies beside the nearest config.
  const others = covering.length > 0 ? [] : candidates.filter((path) => dirname(path) === dirname(nearest));
  return [...covering, nearest, ...others].find(hasAliases) ?? covering[0] ?? nearest;
}
