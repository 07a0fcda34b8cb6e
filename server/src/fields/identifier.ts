import { words } from '../base/names';
import type { SymbolKind } from '../core/meaning';

/** A name that no two packages of a flavour may share. */
export const identity = (noun: string): SymbolKind => ({ noun, scope: 'workspace', isIdentity: true });

/** Lower-cases a name and joins its words with `joiner`, but leaves the separators in `kept` as they are. */
export function respellLower(name: string, joiner: string, kept: RegExp): string {
  return name
    .split(new RegExp(`(${kept.source})`))
    .map((part, index) => (index % 2 === 1 ? part : words(part).join(joiner)))
    .join('');
}

/** The nearest reverse-domain id with at least `fewest` parts. `lastJoiner` joins the words of the last part. */
export function respellReverseDomain(id: string, fewest: number, lastJoiner: string): string[] {
  const parts = id.split(/[./]/).filter((part) => words(part).length > 0);
  const spelt = parts
    .map((part, index) => words(part).join(index === parts.length - 1 ? lastJoiner : ''))
    .map((part) => (/^\d/.test(part) ? `app${part}` : part));
  const missing = fewest - spelt.length;
  const domain = missing <= 0 ? [] : spelt.length === 1 ? ['org', 'example'] : ['org'];
  return spelt.length > 0 ? [[...domain, ...spelt].join('.')] : [];
}
