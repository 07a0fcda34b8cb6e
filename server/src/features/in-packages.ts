import type { Context } from '../core/context';
import type { SymbolKind } from '../core/meaning';
import { step, type Steps, stepThrough } from '../engine/steps';

/** What `find` gives for a package and, where a kind of name reaches that far, for each other one of its format. */
export function* inPackages<T>(
  context: Context,
  kind: SymbolKind,
  find: (context: Context) => readonly T[],
): Steps<T[]> {
  const { neighbours, manifest } = context;
  const paths = kind.scope === 'workspace' ? yield* step(() => neighbours.all.pathsOf(manifest.format.id)) : [];
  const own = yield* step(() => find(context));
  const others = yield* stepThrough(paths, (path) => {
    const other = neighbours.isSelf(path) ? undefined : neighbours.all.contextAt(path);
    return other ? find(other) : [];
  });
  return [...own, ...others.flat()];
}
