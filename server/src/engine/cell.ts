// A cell holds one query's result for one key, and what it was computed from.
import { hasTime, nextTick, startOfStep, type Steps, stepThrough, Suspension } from './steps';

export interface Reader {
  /** Something that it has read may have changed. */
  markMaybeStale(): void;
}

/** Where an input is read from. Both kinds can change without an event. */
export type InputKind = 'local' | 'remote';

export interface QueryOptions<T> {
  /** Readers do not run again after an equal result. The default is `Object.is`. */
  readonly equals?: (before: T, after: T) => boolean;
  readonly inputKind?: InputKind;
}

/** Is notified when a cell has lost its last reader. */
export interface Owner {
  release(cell: Cell): void;
}

// Used in place of a revision for a dependency that is kept alive, but that the current run has not read yet.
const HELD = -1;

let running: Cell | undefined;

export abstract class Cell implements Reader {
  readers = new Set<Reader>();
  /** Each with its revision as it was read. */
  readonly sources = new Map<Cell, number>();
  /** Goes up when the result changes. */
  revision = 0;
  /** A dependency may have changed. If so, every reader of this cell is marked too. */
  isMaybeStale = true;
  protected mustRun = true;

  constructor(
    readonly owner: Owner,
    readonly name: string,
  ) {}

  abstract get inputKind(): InputKind | undefined;

  /** Brings the result up to date, or throws a `Suspension`. */
  abstract refresh(): void;

  /** For an input: reads it again, and invalidates it if it has changed. */
  abstract revalidate(): void;

  markMaybeStale(): void {
    if (this.isMaybeStale) return;
    this.isMaybeStale = true;
    for (const reader of this.readers) reader.markMaybeStale();
  }

  invalidate(): void {
    this.mustRun = true;
    this.markMaybeStale();
  }

  removeReader(reader: Reader): void {
    this.readers.delete(reader);
    if (this.readers.size === 0) this.owner.release(this);
  }

  /** Refreshes it, as a source of the query that is running. */
  protected refreshForReader(): void {
    const reader = running;
    if (reader && !reader.sources.has(this)) {
      reader.sources.set(this, HELD);
      this.readers.add(reader);
    }
    try {
      if (this.isMaybeStale) this.refresh();
    } finally {
      if (this.readers.size === 0) this.owner.release(this);
    }
    if (reader?.sources.get(this) === HELD) reader.sources.set(this, this.revision);
  }

  protected hasChanged(source: Cell): boolean {
    if (source.isMaybeStale) source.refresh();
    return source.revision !== this.sources.get(source);
  }

  protected beginRun(): void {
    this.mustRun = false;
    for (const source of this.sources.keys()) this.sources.set(source, HELD);
  }

  /** Drops the dependencies that were not read again. If one changed during the run, the result may be stale already. */
  protected endRun(): void {
    let isMaybeStale = this.mustRun;
    for (const [source, revision] of this.sources) {
      if (revision !== HELD) isMaybeStale ||= source.isMaybeStale || source.revision !== revision;
      else if (this.sources.delete(source)) source.removeReader(this);
    }
    this.isMaybeStale = isMaybeStale;
  }
}

/** Runs `compute`, and records what it reads as sources of `cell`. */
export function recording<T>(cell: Cell | undefined, compute: () => T): T {
  const outer = running;
  running = cell;
  try {
    return compute();
  } finally {
    running = outer;
  }
}

type Outcome<T> = { readonly value: T } | { readonly error: unknown };

export abstract class ValueCell<T> extends Cell {
  #outcome: Outcome<T> | undefined;

  constructor(
    owner: Owner,
    key: string,
    private readonly options: QueryOptions<T>,
  ) {
    super(owner, key);
  }

  get inputKind(): InputKind | undefined {
    return this.options.inputKind;
  }

  read(): T {
    this.refreshForReader();
    if (this.#outcome && 'value' in this.#outcome) return this.#outcome.value;
    throw this.#outcome?.error;
  }

  /** Makes the next result count as a change, although it may look the same. */
  discard(): void {
    this.revision++;
    this.invalidate();
  }

  protected hasValue(value: T): boolean {
    const { equals = Object.is } = this.options;
    return this.#outcome !== undefined && 'value' in this.#outcome && equals(this.#outcome.value, value);
  }

  protected settle(outcome: Outcome<T>): void {
    if (!('value' in outcome && this.hasValue(outcome.value))) {
      this.#outcome = outcome;
      this.revision++;
    }
    this.endRun();
  }

  /** An error is cached like a value. A suspension is not, so the query runs again. */
  protected fail(error: unknown): void {
    if (!(error instanceof Suspension)) return this.settle({ error });
    this.mustRun = true;
    throw error;
  }
}

/** For a query that runs in one piece. */
export class PlainCell<T> extends ValueCell<T> {
  constructor(
    owner: Owner,
    key: string,
    options: QueryOptions<T>,
    private readonly compute: () => T,
  ) {
    super(owner, key, options);
  }

  refresh(): void {
    if (!this.mustRun && !this.#hasChangedSource()) return this.endRun();
    this.beginRun();
    try {
      this.settle({ value: recording(this, this.compute) });
    } catch (error) {
      this.fail(error);
    }
  }

  revalidate(): void {
    if (!this.mustRun && !this.hasValue(recording(undefined, this.compute))) this.invalidate();
  }

  #hasChangedSource(): boolean {
    for (const source of this.sources.keys()) if (this.hasChanged(source)) return true;
    return false;
  }
}

/** For a query that runs in steps, and keeps its place when it is suspended. */
export class LongCell<T> extends ValueCell<T> {
  #work: Steps | undefined;
  /** When the work that gave the present result began. */
  #begunAt = 0;

  constructor(
    owner: Owner,
    key: string,
    options: QueryOptions<T>,
    private readonly compute: () => Steps<T>,
  ) {
    super(owner, key, options);
  }

  refresh(): void {
    for (const start = startOfStep(); this.isMaybeStale && this.#begunAt < start;) {
      const work = (this.#work ??= this.#update());
      const promise = this.#advance(work);
      if (this.#work === work && (promise || !hasTime())) {
        throw new Suspension(() => this.#finish(work), promise !== undefined);
      }
    }
  }

  /** Reading it again may take long, so it is only invalidated here. Its next reader runs it. */
  revalidate(): void {
    this.invalidate();
  }

  *#update(): Steps {
    const begunAt = nextTick();
    let isChanged = this.mustRun;
    const maybeStale = [...this.sources].filter(([source, seen]) => source.isMaybeStale || source.revision !== seen);
    yield* stepThrough(isChanged ? [] : maybeStale, ([source]) => (isChanged ||= this.hasChanged(source)));
    if (isChanged) {
      this.beginRun();
      try {
        this.settle({ value: yield* this.compute() });
      } catch (error) {
        this.fail(error);
      }
    } else this.endRun();
    this.#begunAt = begunAt;
  }

  *#finish(work: Steps): Steps {
    try {
      while (this.#work === work) yield this.#advance(work);
    } catch (error) {
      // A read outside `step` has ended the work. It starts again once that read can be answered.
      if (!(error instanceof Suspension)) throw error;
      yield* error.remainder();
    }
  }

  #advance(work: Steps): Promise<unknown> | undefined {
    let isOver = true;
    try {
      const { done, value } = recording(this, () => work.next());
      isOver = done === true;
      return done ? undefined : value;
    } finally {
      if (isOver) this.#work = undefined;
    }
  }
}
