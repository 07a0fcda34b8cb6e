import type { Context } from '../core/context';
import { readableFileAt } from '../core/files';
import type { Location } from '../core/rule';
import { innerSpan, nameSpan, symbolAt, type SymbolUse, usesOf } from '../core/symbols';
import { START } from '../document/lines';
import type { Span } from '../document/tree';
import { siteAt } from './site-at';

/** The name at a position, where it is of a kind that can be followed. */
export function symbolUnder({ manifest }: Context, offset: number): (SymbolUse & { readonly span: Span }) | undefined {
  const hit = siteAt(manifest, offset);
  const symbol = hit && !hit.onKey ? symbolAt(hit.site) : undefined;
  return hit && symbol && !symbol.kind.canonical ? { ...symbol, span: nameSpan(manifest, hit.site) } : undefined;
}

function places(
  { manifest, neighbours }: Context,
  symbol: SymbolUse,
  role: SymbolUse['role'],
): Record<'own' | 'others', Location[]> {
  const { kind, name } = symbol;
  return {
    own: usesOf(manifest, symbol, role).map((site) => manifest.locate(nameSpan(manifest, site))),
    others: kind.scope === 'workspace' ? [...neighbours.occurrences(kind, name, role)] : [],
  };
}

export function definitions(context: Context, offset: number): Location[] {
  const symbol = symbolUnder(context, offset);
  if (symbol) {
    const { own, others } = places(context, symbol, 'declaration');
    return own.length > 0 ? own : others;
  }
  const hit = siteAt(context.manifest, offset);
  if (!hit || hit.onKey) return [];
  const path = readableFileAt(hit.site, context);
  const location = path
    ? { path, range: { start: START, end: START } }
    : hit.site.field.meaning.definition?.(hit.site, context);
  return location ? [location] : [];
}

export function references(context: Context, offset: number, withDeclaration: boolean): Location[] {
  const symbol = symbolUnder(context, offset);
  const roles = withDeclaration ? (['declaration', 'reference'] as const) : (['reference'] as const);
  return symbol ? roles.flatMap((role) => Object.values(places(context, symbol, role)).flat()) : [];
}

/** The paths that lead to a file. */
export function links(context: Context): { span: Span; path: string }[] {
  return context.manifest.sites.flatMap((site) => {
    const path = readableFileAt(site, context);
    return path ? { span: innerSpan(context.manifest, site), path } : [];
  });
}
