import type { CodeUse } from '../core/code-support';
import type { Context } from '../core/context';
import { readableFileAt } from '../core/files';
import { type Location, startOf } from '../core/location';
import type { SymbolUse } from '../core/meaning';
import { innerSpan, nameSpan, symbolAt, usesOf } from '../core/symbols';
import type { Span } from '../document/tree';
import { step, type Steps } from '../engine/steps';
import { inPackages } from './in-packages';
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
  const uses = kind.isInCode ? context.manifest.format.code?.uses(context) : undefined;
  return uses?.filter((use) => use.kind === kind && use.name === name) ?? [];
}

/** From a reference to the declaration, and from the declaration on to the code that defines it. */
export function definitionsOf(context: Context, symbol: SymbolUse): Location[] {
  const inCode =
    symbol.role === 'declaration' ? usesInCode(context, symbol).filter(({ isDefinition }) => isDefinition) : [];
  const { own, others } = places(context, symbol, 'declaration');
  return [inCode.map(({ location }) => location), own, others].find((found) => found.length > 0) ?? [];
}

export function definitions(context: Context, offset: number): Location[] {
  const symbol = symbolUnder(context, offset);
  if (symbol) return definitionsOf(context, symbol);
  const hit = siteAt(context.manifest, offset);
  if (!hit || hit.onKey) return [];
  const path = readableFileAt(hit.site, context);
  const location = path ? startOf(path) : hit.site.field.meaning.definition?.(hit.site, context);
  return location ? [location] : [];
}

export function* references(context: Context, symbol: SymbolUse, withDeclaration: boolean): Steps<Location[]> {
  const roles = withDeclaration ? (['declaration', 'reference'] as const) : (['reference'] as const);
  const inCode = symbol.kind.isInCode
    ? yield* inPackages(context, symbol.kind, (each) => usesInCode(each, symbol))
    : [];
  // Two apps may share a script.
  const distinct = new Map(inCode.map(({ location }) => [JSON.stringify(location), location]));
  const inManifests = yield* step(() => roles.flatMap((role) => Object.values(places(context, symbol, role)).flat()));
  return [...inManifests, ...distinct.values()];
}

/** The paths that lead to a file. */
export function links(context: Context): { span: Span; path: string }[] {
  return context.manifest.sites.flatMap((site) => {
    const path = readableFileAt(site, context);
    return path ? { span: innerSpan(context.manifest, site), path } : [];
  });
}
