import { printable, series } from '../../base/wording';
import type { Context } from '../../core/context';
import type { SymbolUse } from '../../core/meaning';
import type { Site } from '../../core/site';
import { packageName, symbolAt, usesOf } from '../../core/symbols';
import { identityIn } from './naming';

const MAX_USERS = 5;

/** The other packages that name a symbol, in their manifests or their code. */
function usersOf({ neighbours, manifest }: Context, { kind, name }: SymbolUse): string[] {
  return neighbours.all.pathsOf(manifest.format.id).flatMap((path) => {
    const other = neighbours.isSelf(path) ? undefined : neighbours.all.contextAt(path);
    if (!other || kind.scope !== 'workspace') return [];
    const isInCode = (): boolean =>
      other.manifest.format.code?.uses(other).some((use) => use.kind === kind && use.name === name) === true;
    const isUser = usesOf(other.manifest, { kind, name, role: 'reference' }, 'reference').length > 0 || isInCode();
    return isUser ? printable(identityIn(other.manifest) ?? packageName(other.manifest)) : [];
  });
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
