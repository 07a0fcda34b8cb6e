import type { Cell, InputKind, Owner } from './cell';
import type { Steps } from './steps';

// How many unused results stay cached, since the next keystroke may need them again.
const MAX_IDLE = 128;
const CELLS_A_STEP = 500;
const COPY_EVERY = 71;
const MAX_COPIED = 1000;

/** Caches the results of queries for as long as a watch depends on them. */
export class Engine {
  /** The cells that read from a disk or a client. */
  readonly inputs = new Set<Cell>();
  /** The cells without a reader, the one that was used longest ago first. */
  #idle = new Set<Cell>();
  #forgotten = 0;

  keepIdle(cell: Cell): void {
    this.#idle.delete(cell);
    this.#idle.add(cell);
    const [oldest] = this.#idle;
    if (!oldest || this.#idle.size <= MAX_IDLE) return;
    this.#idle.delete(oldest);
    if (oldest.readers.size === 0) this.forget(oldest);
  }

  /** Drops a cell, and all that only it has read. */
  forget(cell: Cell): void {
    if (cell.owner instanceof Table && !cell.owner.remove(cell)) return;
    this.#idle.delete(cell);
    this.inputs.delete(cell);
    for (const source of cell.sources.keys()) {
      source.readers.delete(cell);
      if (source.readers.size === 0 && !this.#idle.has(source)) this.forget(source);
    }
    if (++this.#forgotten % COPY_EVERY === 0) this.#copyCollectionsOf(cell);
    cell.sources.clear();
  }

  /**
   * V8 links each outgrown hash table of a Map or Set to its successor. A small one that cells keep passing through
   * so holds them all until a full garbage collection, which is 130 MB for 10,000 packages. A copy ends that chain.
   */
  #copyCollectionsOf({ owner, sources }: Cell): void {
    this.#idle = new Set(this.#idle);
    if (owner instanceof Table && owner.cells.size < MAX_COPIED) owner.cells = new Map(owner.cells);
    for (const source of sources.keys()) if (source.readers.size < MAX_COPIED) source.readers = new Set(source.readers);
  }

  /** Compares every input with the disk. */
  revalidate(upTo: InputKind): Steps {
    return revalidateUnder([...this.inputs], upTo);
  }
}

/** Revalidates the inputs that some cells depend on: the local ones, and the fetched ones too if `upTo` is `remote`. */
export function* revalidateUnder(cells: readonly Cell[], upTo: InputKind): Steps {
  const reached = new Set(cells);
  let count = 0;
  for (const cell of reached) {
    if (!cell.inputKind) for (const source of cell.sources.keys()) reached.add(source);
    else if (cell.inputKind === 'local' || upTo === 'remote') cell.revalidate();
    if (++count % CELLS_A_STEP === 0) yield;
  }
}

/** One query's cells in one engine, by key. */
export class Table<C extends Cell> implements Owner {
  cells = new Map<string, C>();

  constructor(
    private readonly engine: Engine,
    private readonly isKept: boolean,
  ) {}

  add(cell: C): C {
    this.cells.set(cell.name, cell);
    if (cell.inputKind) this.engine.inputs.add(cell);
    return cell;
  }

  release(cell: Cell): void {
    if (!this.isKept) this.engine.keepIdle(cell);
  }

  /** False if the cell stays. */
  remove(cell: Cell): boolean {
    return !this.isKept && this.cells.get(cell.name) === cell && this.cells.delete(cell.name);
  }
}
