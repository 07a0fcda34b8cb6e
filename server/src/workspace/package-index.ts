import { firstOf, remembered } from '../base/collections';
import type { Neighbours } from '../core/context';
import type { SymbolKind } from '../core/meaning';
import type { Occurrence, Summary } from '../core/symbols';

type ByName = Map<string, Set<Occurrence>>;

/** What every manifest of the workspace declares and refers to. An update costs only as much as the one manifest. */
export class PackageIndex {
  /** False until the whole workspace has been read. */
  complete = false;
  readonly #summaries = new Map<string, Summary>();
  readonly #occurrences = { declaration: new Map<SymbolKind, ByName>(), reference: new Map<SymbolKind, ByName>() };

  get summaries(): ReadonlyMap<string, Summary> {
    return this.#summaries;
  }

  set(summary: Summary): void {
    this.#unlink(summary.path);
    this.#summaries.set(summary.path, summary);
    for (const occurrence of summary.occurrences) {
      remembered(this.#byName(occurrence.kind, occurrence.role), occurrence.name, () => new Set()).add(occurrence);
    }
  }

  delete(path: string): void {
    this.#unlink(path);
    this.#summaries.delete(path);
  }

  declares(kind: SymbolKind, name: string): boolean {
    return this.#byName(kind, 'declaration').has(name);
  }

  neighboursOf(path: string): Neighbours {
    const byName = (kind: SymbolKind, role: Occurrence['role']): ByName => this.#byName(kind, role);
    const isOther = (occurrence: Occurrence): boolean => occurrence.path !== path;
    return {
      complete: this.complete,
      includesSelf: this.#summaries.has(path),
      *occurrences(kind, name, role) {
        for (const occurrence of byName(kind, role).get(name) ?? []) if (isOther(occurrence)) yield occurrence;
      },
      *declarations(kind) {
        for (const occurrences of byName(kind, 'declaration').values()) yield* firstOf(occurrences, 1, isOther);
      },
    };
  }

  #byName(kind: SymbolKind, role: Occurrence['role']): ByName {
    return remembered(this.#occurrences[role], kind, (): ByName => new Map());
  }

  #unlink(path: string): void {
    for (const occurrence of this.#summaries.get(path)?.occurrences ?? []) {
      const byName = this.#byName(occurrence.kind, occurrence.role);
      const others = byName.get(occurrence.name);
      others?.delete(occurrence);
      if (others?.size === 0) byName.delete(occurrence.name);
    }
  }
}
