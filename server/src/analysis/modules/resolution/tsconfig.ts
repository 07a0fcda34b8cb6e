import { ancestors, child, dirname, isAbsolute, resolve } from '../../../base/paths';
import type { PackageFiles } from '../../../core/package-files';
import { itemsOf, membersOf, nodeAt, textOf } from '../../../document/tree';
import { query, sameData } from '../../../engine/query';
import { isRelativeImport } from '../../parse/module';
import { findFile } from './file-endings';
import { jsonAt, nearestFile, textsOf } from './project-files';
import { inWorkspace } from './workspaces';

// The aliases that the nearest `tsconfig.json` or `jsconfig.json` gives to imports.

interface Aliases {
  readonly baseUrl?: string;
  /** With the folder of the file that gives them. */
  readonly paths?: { readonly folder: string; readonly patterns: readonly (readonly [string, readonly string[]])[] };
}

const MAX_EXTENDED = 32;

function findExtended(files: PackageFiles, folder: string, written: string): string | undefined {
  const bases =
    isRelativeImport(written) || isAbsolute(written)
      ? [resolve(folder, written)]
      : [
          inWorkspace(files, folder, written) ?? [],
          ancestors(folder).map((each) => resolve(each, `node_modules/${written}`)),
        ].flat();
  return bases
    .flatMap((base) => [base, `${base}.json`, child(base, 'tsconfig.json')])
    .find((path) => files.kindAt(path) === 'file');
}

function read(files: PackageFiles, path: string, configDir: string, seen: Set<string>): Aliases {
  if (seen.has(path) || seen.add(path).size > MAX_EXTENDED) return {};
  const [root, folder] = [jsonAt(files, path), dirname(path)];
  const expand = (text: string): string => text.replace('${configDir}', () => configDir);
  const inherited = textsOf(nodeAt(root, 'extends'))
    .flatMap((written) => findExtended(files, folder, written) ?? [])
    .reduce<Aliases>((all, base) => ({ ...all, ...read(files, base, configDir, seen) }), {});
  const [baseUrl, paths] = [
    textOf(nodeAt(root, 'compilerOptions', 'baseUrl')),
    nodeAt(root, 'compilerOptions', 'paths'),
  ];
  const patterns = membersOf(paths).map(({ key, value }) => [key, textsOf(value).map(expand)] as const);
  return {
    ...inherited,
    ...(baseUrl !== undefined && { baseUrl: resolve(folder, expand(baseUrl)) }),
    ...(paths && { paths: { folder, patterns } }),
  };
}

const aliasesIn = query(
  (files: PackageFiles, folder: string): Aliases => {
    const path = nearestFile(files, folder, ['tsconfig.json', 'jsconfig.json']);
    if (!path) return {};
    // A config that only lists others, as Vite's does, leaves the aliases to them.
    const referenced = itemsOf(nodeAt(jsonAt(files, path), 'references'))
      .flatMap((each) => textOf(nodeAt(each, 'path')) ?? [])
      .map((written) => resolve(dirname(path), written))
      .filter((each) => dirname(each) === dirname(path));
    const all = [path, ...referenced].map((each) => read(files, each, dirname(path), new Set()));
    return all.find(({ baseUrl, paths }) => baseUrl ?? paths) ?? {};
  },
  { equals: sameData },
);

/** An exact pattern wins, and then the one with the longest start. */
function substitutions({ paths }: Aliases, specifier: string): string[] | undefined {
  const matches = (paths?.patterns ?? []).flatMap(([pattern, targets]) => {
    const [prefix = '', suffix] = pattern.split('*');
    if (suffix === undefined) return pattern === specifier ? { rank: Infinity, targets: [...targets] } : [];
    const star = specifier.slice(prefix.length, specifier.length - suffix.length);
    return prefix + star + suffix === specifier
      ? { rank: prefix.length, targets: targets.map((target) => target.replace('*', () => star)) }
      : [];
  });
  return matches.find(({ rank }) => matches.every((other) => other.rank <= rank))?.targets;
}

/** `isClaimed` where a pattern says that the specifier is the project's own, whether or not a file is there. */
export function findByAlias(
  files: PackageFiles,
  folder: string,
  specifier: string,
): { path?: string; isClaimed: boolean } {
  const aliases = aliasesIn(files, folder);
  const { baseUrl, paths } = aliases;
  const targets = substitutions(aliases, specifier);
  const from = baseUrl ?? (targets && paths?.folder);
  const found =
    from === undefined ? [] : (targets ?? [specifier]).flatMap((target) => findFile(files, from, target) ?? []);
  // The pattern `*` matches every package too.
  const isClaimed = targets !== undefined && substitutions(aliases, '\0') === undefined;
  return { path: found[0], isClaimed };
}
