// A query is a pure function of inputs and of other queries. It runs again only when something that it read has changed.
import { getOrCreate } from '../base/collections';
import { LongCell, type Owner, PlainCell, type QueryOptions, type ValueCell } from './cell';
import { type Engine, Table } from './engine';
import type { Steps } from './steps';

/** What tells one result of a query from the others: its arguments. */
export type QueryKey = readonly (string | number | boolean | undefined | QueryKey)[];

/** What a query is asked of, such as a workspace or a package. Two with the same engine and id give the same results. */
export interface QueryScope {
  readonly engine: Engine;
  /** Absent for a scope of which an engine has only one. */
  readonly id?: QueryKey;
}

export interface Query<S extends QueryScope, K extends QueryKey, T> {
  (scope: S, ...key: K): T;
  cell(scope: S, ...key: K): ValueCell<T>;
  /** How an input changes. */
  invalidate(scope: S, ...key: K): void;
  /** The results that the engine holds, by their cells' names. */
  cells(scope: S): ReadonlyMap<string, ValueCell<T>>;
}

interface Options<T> extends QueryOptions<T> {
  /** Never evict the result. For one about the whole workspace, which many packages ask for in turn. */
  readonly isKept?: boolean;
}

/** A key that is a single string is used as the cell's name, so a file's input is named by its path. */
const cellName = ({ id }: QueryScope, key: QueryKey): string =>
  !id && key.length === 1 && typeof key[0] === 'string' ? key[0] : JSON.stringify([id, key]);

function define<S extends QueryScope, K extends QueryKey, T>(
  { isKept = false }: Options<T>,
  create: (owner: Owner, name: string, scope: S, key: K) => ValueCell<T>,
): Query<S, K, T> {
  const tables = new WeakMap<Engine, Table<ValueCell<T>>>();
  const tableOf = ({ engine }: S): Table<ValueCell<T>> => getOrCreate(tables, engine, () => new Table(engine, isKept));
  const cell = (scope: S, ...key: K): ValueCell<T> => {
    const [table, name] = [tableOf(scope), cellName(scope, key)];
    return table.cells.get(name) ?? table.add(create(table, name, scope, key));
  };
  return Object.assign((scope: S, ...key: K) => cell(scope, ...key).read(), {
    cell,
    invalidate: (scope: S, ...key: K) => tableOf(scope).cells.get(cellName(scope, key))?.invalidate(),
    cells: (scope: S) => tableOf(scope).cells,
  });
}

export const query = <S extends QueryScope, K extends QueryKey, T>(
  compute: (scope: S, ...key: K) => T,
  options: Options<T> = {},
): Query<S, K, T> =>
  define(options, (owner, name, scope, key) => new PlainCell(owner, name, options, () => compute(scope, ...key)));

/** For work that can outlast a keystroke. It reads other queries through `step`, so that it keeps its place. */
export const longQuery = <S extends QueryScope, K extends QueryKey, T>(
  compute: (scope: S, ...key: K) => Steps<T>,
  options: Options<T> = {},
): Query<S, K, T> =>
  define(options, (owner, name, scope, key) => new LongCell(owner, name, options, () => compute(scope, ...key)));

/** For small results of plain data. */
export const sameData = (before: unknown, after: unknown): boolean => JSON.stringify(before) === JSON.stringify(after);

/** An input that a driver sets, such as the settings. */
export class Variable<T> {
  readonly #cell: PlainCell<T>;

  constructor(
    private value: T,
    private readonly equals: (before: T, after: T) => boolean = Object.is,
  ) {
    this.#cell = new PlainCell({ release: () => undefined }, '', {}, () => this.value);
  }

  get(): T {
    return this.#cell.read();
  }

  set(value: T): void {
    if (this.equals(this.value, value)) return;
    this.value = value;
    this.#cell.invalidate();
  }
}
