import { getOrCreate } from '../../base/collections';
import { printable, series } from '../../base/wording';
import type { AllPackages, Context } from '../../core/context';
import type { SymbolUse } from '../../core/meaning';
import type { Site } from '../../core/site';
import { packageName, symbolAt } from '../../core/symbols';
import { query } from '../../engine/query';
import { identityIn } from './naming';

const MAX_USERS = 5;

interface User {
  readonly path: string;
  readonly name: string;
}

/** For each name, the packages that use it in their manifests or their code. One pass serves all changed packages. */
const usersByName = query(
  (packages: AllPackages, flavour: string): Map<string, User[]> => {
    const users = new Map<string, User[]>();
    for (const path of packages.pathsOf(flavour)) {
      const context = packages.contextAt(path);
      if (!context) continue;
      const { manifest } = context;
      const references = manifest.sites
        .flatMap((site) => symbolAt(site) ?? [])
        .filter(({ role }) => role === 'reference');
      const user = { path, name: printable(identityIn(manifest) ?? packageName(manifest)) };
      for (const key of new Set([...references, ...(manifest.format.code?.uses(context) ?? [])].map(keyOf))) {
        getOrCreate(users, key, () => []).push(user);
      }
    }
    return users;
  },
  { isKept: true },
);

const keyOf = ({ kind, name }: Pick<SymbolUse, 'kind' | 'name'>): string => `${kind.noun}: ${name}`;

function usersOf({ neighbours, manifest }: Context, symbol: SymbolUse): string[] {
  const users =
    symbol.kind.scope === 'workspace' ? usersByName(neighbours.all, manifest.format.id).get(keyOf(symbol)) : undefined;
  return (users ?? []).flatMap(({ path, name }) => (neighbours.isSelf(path) ? [] : name));
}

/** Ends a sentence about a declaration with the packages that use it. */
export function withUsers(context: Context, sentence: string, declaration: Site | undefined): string {
  const symbol = declaration && symbolAt(declaration);
  const users = symbol?.role === 'declaration' ? usersOf(context, symbol) : [];
  const named = users.length > MAX_USERS ? [...users.slice(0, MAX_USERS), `${users.length - MAX_USERS} more`] : users;
  return users.length > 0
    ? `${sentence}, and ${series(named, 'and')} ${users.length > 1 ? 'use' : 'uses'} it.`
    : `${sentence}.`;
}
