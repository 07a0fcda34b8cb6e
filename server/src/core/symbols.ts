import { firstOf } from '../base/collections';
import { basename, dirname } from '../base/paths';
import type { Lines, Range } from '../document/lines';
import type { Span } from '../document/tree';
import type { Context, Occurrence, Summary } from './context';
import type { Manifest } from './manifest';
import type { SymbolKind, SymbolUse } from './meaning';
import type { Site } from './site';

class SpanOccurrence implements Occurrence {
  readonly kind: SymbolKind;
  readonly role: SymbolUse['role'];
  readonly name: string;

  constructor(
    symbol: SymbolUse,
    readonly detail: string | undefined,
    readonly owner: Summary,
    private readonly lines: Lines,
    private readonly span: Span,
  ) {
    ({ kind: this.kind, role: this.role, name: this.name } = symbol);
  }

  get path(): string {
    return this.owner.path;
  }

  /** Worked out on demand, since few occurrences are ever shown. */
  get range(): Range {
    return this.lines.range(this.span);
  }
}

export function symbolAt(site: Site): SymbolUse | undefined {
  const { declares, refers } = site.field.meaning;
  const text = (declares ?? refers) && site.text;
  if (!text || declares?.isDeclaredAt?.(site) === false) return undefined;
  if (declares) return { kind: declares, role: 'declaration', name: declares.canonical?.(text) ?? text };
  const prefix = refers?.prefix ?? '';
  return refers && text.startsWith(prefix)
    ? { kind: refers.kind, role: 'reference', name: text.slice(prefix.length) }
    : undefined;
}

/**
 * The span of a string's content, starting `skip` characters in. If escapes make that offset uncertain, the whole
 * content.
 */
export function innerSpan(manifest: Manifest, site: Site, skip = 0): Span {
  const span = manifest.spanOf(site);
  const source = manifest.sourceOf(span);
  const quotes = /^(?:"""|'''|["'])?/.exec(source)?.[0] ?? '';
  const end = span.end - (source.length > quotes.length && source.endsWith(quotes) ? quotes.length : 0);
  const isLiteral = source.startsWith(site.written?.slice(0, skip) ?? '', quotes.length);
  return { start: span.start + quotes.length + (isLiteral ? skip : 0), end };
}

export const nameSpan = (manifest: Manifest, site: Site): Span =>
  innerSpan(manifest, site, site.field.meaning.refers?.prefix?.length);

export const packageName = (manifest: Manifest): string =>
  manifest.siteWith('name')?.written?.trim() || basename(dirname(manifest.path)) || manifest.path;

export function summarise(manifest: Manifest): Summary {
  const { path, format, lines } = manifest;
  const occurrences: Occurrence[] = [];
  const reachesOut = manifest.sites.some((site) => site.field.meaning.file && /^\/|\.\.\//.test(site.text ?? ''));
  const owner = {
    path,
    format,
    reachesOut,
    name: packageName(manifest),
    version: manifest.siteWith('version')?.text,
    occurrences,
  };
  for (const site of manifest.sites) {
    const symbol = symbolAt(site);
    if (!symbol) continue;
    const detail = symbol.role === 'declaration' ? symbol.kind.detail?.(site) : undefined;
    occurrences.push(new SpanOccurrence(symbol, detail, owner, lines, nameSpan(manifest, site)));
  }
  return owner;
}

/** The sites of one manifest that declare or refer to a kind of name. */
export function sitesOf(manifest: Manifest, kind: SymbolKind, role: SymbolUse['role']): { site: Site; name: string }[] {
  const found: { site: Site; name: string }[] = [];
  for (const site of manifest.sites) {
    const { declares, refers } = site.field.meaning;
    const symbol = (role === 'declaration' ? declares : refers?.kind) === kind && symbolAt(site);
    if (symbol) found.push({ site, name: symbol.name });
  }
  return found;
}

/** The sites of one manifest that declare or refer to one name. */
export const usesOf = (manifest: Manifest, { kind, name }: SymbolUse, role: SymbolUse['role']): Site[] =>
  sitesOf(manifest, kind, role).flatMap((each) => (each.name === name ? each.site : []));

export const declaredElsewhere = ({ neighbours }: Context, kind: SymbolKind, name: string): Occurrence | undefined =>
  firstOf(neighbours.occurrences(kind, name, 'declaration'), 1)[0];
