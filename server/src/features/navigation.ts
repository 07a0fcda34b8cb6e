import type { Context } from '../core/context';
import { readableFileAt } from '../core/files';
import { type Location, startOf } from '../core/location';
import type { CodeUse, SymbolUse } from '../core/meaning';
import { innerSpan, nameSpan, symbolAt, usesOf } from '../core/symbols';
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

export function usesInCode(context: Context, { kind, name }: SymbolUse): CodeUse[] {
  const uses = kind.isInCode ? context.manifest.format.codeUses?.(context)?.uses : undefined;
  return uses?.filter((use) => use.kind === kind && use.name === name) ?? [];
}

/** From a reference to the declaration, and from the declaration on to the code that defines it. */
export function definitions(context: Context, offset: number): Location[] {
  const symbol = symbolUnder(context, offset);
  if (symbol) {
    const inCode =
      symbol.role === 'declaration' ? usesInCode(context, symbol).filter(({ isDefinition }) => isDefinition) : [];
    const { own, others } = places(context, symbol, 'declaration');
    return [inCode.map(({ location }) => location), own, others].find((found) => found.length > 0) ?? [];
  }
  const hit = siteAt(context.manifest, offset);
  if (!hit || hit.onKey) return [];
  const path = readableFileAt(hit.site, context);
  const location = path ? startOf(path) : hit.site.field.meaning.definition?.(hit.site, context);
  return location ? [location] : [];
}

/** `others` are the workspace's other packages. They are read only for a name that code may use. */
export function references(
  context: Context,
  offset: number,
  withDeclaration: boolean,
  others: Iterable<Context> = [],
): Location[] {
  const symbol = symbolUnder(context, offset);
  if (!symbol) return [];
  const roles = withDeclaration ? (['declaration', 'reference'] as const) : (['reference'] as const);
  const inCode = usesInCode(context, symbol);
  for (const other of symbol.kind.isInCode ? others : []) inCode.push(...usesInCode(other, symbol));
  // Two apps may share a script.
  const distinct = new Map(inCode.map(({ location }) => [JSON.stringify(location), location]));
  return [...roles.flatMap((role) => Object.values(places(context, symbol, role)).flat()), ...distinct.values()];
}

/** The paths that lead to a file. */
export function links(context: Context): { span: Span; path: string }[] {
  return context.manifest.sites.flatMap((site) => {
    const path = readableFileAt(site, context);
    return path ? { span: innerSpan(context.manifest, site), path } : [];
  });
}
