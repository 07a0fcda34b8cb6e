// What `paths` and `baseUrl` make of an import.
import type { PackageFiles } from '../../../core/package-files';
import { findFile } from './file-endings';
import type { Tsconfig } from './tsconfig';

/** An exact pattern wins, and then the one with the longest start. */
function substitutions({ paths }: Tsconfig, specifier: string): string[] | undefined {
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

/** `isClaimed` is true if the config may map the specifier into the project, even if no file is there. */
export function findByAlias(
  files: PackageFiles,
  config: Tsconfig,
  specifier: string,
): { path?: string; isClaimed: boolean } {
  const { baseUrl, paths, isIncomplete = false } = config;
  const targets = substitutions(config, specifier);
  const from = baseUrl ?? (targets && paths?.folder);
  const found =
    from === undefined ? [] : (targets ?? [specifier]).flatMap((target) => findFile(files, from, target) ?? []);
  // The pattern `*` matches every package too.
  const isMatched = targets !== undefined && substitutions(config, '\0') === undefined;
  return { path: found[0], isClaimed: isMatched || (isIncomplete && !paths) };
}
