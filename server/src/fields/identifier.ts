import { words } from '../base/names';
import type { SymbolKind } from '../core/meaning';

const TOP_LEVEL = ['org', 'com', 'net', 'io', 'dev', 'app', 'me'];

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
  if (spelt.length === 0 || spelt.length >= fewest) return spelt.length > 0 ? [spelt.join('.')] : [];
  if (spelt.length === 1) return [`org.example.${spelt.join()}`];
  return [TOP_LEVEL.includes(spelt[0] ?? '') ? `${spelt.join('.')}.app` : `org.${spelt.join('.')}`];
}
