// A query is a pure function of inputs and of other queries. It runs again only when something that it read has changed.
import { remembered } from '../base/collections';
import { LongCell, type Owner, PlainCell, type QueryOptions, type ValueCell } from './cell';
import { type Engine, Table } from './engine';
import type { Steps } from './steps';

/** What a query is asked of, such as a workspace or a package. Two with the same engine and id give the same results. */
export interface Scope {
  readonly engine: Engine;
  readonly id?: string;
}

export interface Query<S extends Scope, T> {
  (scope: S, key?: string): T;
  cell(scope: S, key: string): ValueCell<T>;
  /** How an input changes. */
  invalidate(scope: S, key?: string): void;
  /** The results that the engine holds. */
  cells(scope: S): ReadonlyMap<string, ValueCell<T>>;
}

interface Options<T> extends QueryOptions<T> {
  /** For a result about the whole workspace, which many packages ask for in turn. It is never forgotten. */
  readonly isKept?: boolean;
}

function define<S extends Scope, T>(
  { isKept = false }: Options<T>,
  create: (owner: Owner, name: string, scope: S, key: string) => ValueCell<T>,
): Query<S, T> {
  const tables = new WeakMap<Engine, Table<ValueCell<T>>>();
  const tableOf = ({ engine }: S): Table<ValueCell<T>> => remembered(tables, engine, () => new Table(engine, isKept));
  const nameOf = ({ id }: S, key: string): string => (id === undefined ? key : `${id}\0${key}`);
  const cell = (scope: S, key: string): ValueCell<T> => {
    const [table, name] = [tableOf(scope), nameOf(scope, key)];
    return table.cells.get(name) ?? table.add(create(table, name, scope, key));
  };
  return Object.assign((scope: S, key = '') => cell(scope, key).read(), {
    cell,
    invalidate: (scope: S, key = '') => tableOf(scope).cells.get(nameOf(scope, key))?.invalidate(),
    cells: (scope: S) => tableOf(scope).cells,
  });
}

export const query = <S extends Scope, T>(
  compute: (scope: S, key: string) => T,
  options: Options<T> = {},
): Query<S, T> =>
  define(options, (owner, name, scope, key) => new PlainCell(owner, name, options, () => compute(scope, key)));

/** For work that can outlast a keystroke. It reads other queries through `step`, so that it keeps its place. */
export const longQuery = <S extends Scope, T>(
  compute: (scope: S, key: string) => Steps<T>,
  options: Options<T> = {},
): Query<S, T> =>
  define(options, (owner, name, scope, key) => new LongCell(owner, name, options, () => compute(scope, key)));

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
