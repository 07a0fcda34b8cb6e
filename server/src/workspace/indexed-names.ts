// Which manifests declare or refer to each name.
import { getOrCreate } from '../base/collections';
import { byPath } from '../base/paths';
import type { Mention, Occurrence, Summary } from '../core/context';
import type { SymbolKind } from '../core/meaning';
import type { Engine } from '../engine/engine';
import { query, type QueryKey, sameData } from '../engine/query';

export type Role = Occurrence['role'];

/** The summaries that hold each name of one kind and role. */
export class Names {
  readonly holders = new Map<string, Set<Summary>>();

  readonly id: QueryKey;

  constructor(
    readonly engine: Engine,
    readonly kind: SymbolKind,
    readonly role: Role,
  ) {
    this.id = [numberOf(kind), role];
  }

  set(name: string, summary: Summary, isHeld: boolean): void {
    const holders = getOrCreate(this.holders, name, () => new Set());
    if (isHeld) holders.add(summary);
    else if (holders.delete(summary) && holders.size === 0) this.holders.delete(name);
  }
}

// These inputs hold no positions, so an edit that only moves a name does not invalidate them. Each is sorted by
// path, so that no answer depends on the order of reading.
export const pathsWith = query(
  ({ holders }: Names, name: string) => Array.from(holders.get(name) ?? [], ({ path }) => path).sort(),
  {
    equals: sameData,
  },
);

export const mentionsIn = query(
  (names: Names): Mention[] =>
    [...new Set([...names.holders.values()].flatMap((holders) => [...holders]))]
      .sort(byPath)
      .flatMap(({ occurrences }) => occurrences.filter(({ kind, role }) => kind === names.kind && role === names.role)),
  { isKept: true },
);

// A kind is an object, and a query's key is plain data.
const kinds: SymbolKind[] = [];

export function numberOf(kind: SymbolKind): number {
  if (!kinds.includes(kind)) kinds.push(kind);
  return kinds.indexOf(kind);
}

export const kindNumbered = (number: number): SymbolKind | undefined => kinds[number];
