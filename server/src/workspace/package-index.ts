import { filtered, firstOf, remembered } from '../base/collections';
import type { Neighbours, Occurrence, Summary } from '../core/context';
import type { SymbolKind } from '../core/meaning';

type ByName = Map<string, Set<Occurrence>>;

/** A look-up that a check made, and how many answers there were. Without a name, it asked for all names. */
export interface Question {
  readonly kind: SymbolKind;
  readonly role: Occurrence['role'];
  readonly name: string | undefined;
  readonly count: number;
}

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

  /** Each look-up that is made through the result is added to `asked`. */
  neighboursOf(path: string, asked?: Question[]): Neighbours {
    const isOther = (occurrence: Occurrence): boolean => occurrence.path !== path;
    const ask = (kind: SymbolKind, role: Occurrence['role'], name?: string): ByName => {
      asked?.push({ kind, role, name, count: this.#count({ kind, role, name }) });
      return this.#byName(kind, role);
    };
    return {
      complete: this.complete,
      includesSelf: this.#summaries.has(path),
      occurrences: (kind, name, role) => filtered(ask(kind, role, name).get(name) ?? [], isOther),
      declarations: (kind) => [...ask(kind, 'declaration').values()].flatMap((each) => firstOf(each, 1, isOther)),
    };
  }

  answersTo({ kind, role, name }: Question): Iterable<Occurrence> {
    return (name === undefined ? undefined : this.#byName(kind, role).get(name)) ?? [];
  }

  /** Whether a look-up would now find more. It holds while manifests are only added. */
  hasMoreFor(question: Question): boolean {
    return this.#count(question) !== question.count;
  }

  #count({ kind, role, name }: Omit<Question, 'count'>): number {
    const byName = this.#byName(kind, role);
    return name === undefined ? byName.size : (byName.get(name)?.size ?? 0);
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
