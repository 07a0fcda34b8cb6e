interface Store<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** The stored value for `key`, made and stored first if there is none. */
export function getOrCreate<K, V extends object>(store: Store<K, V>, key: K, make: () => V): V {
  let value = store.get(key);
  if (value === undefined) store.set(key, (value = make()));
  return value;
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) getOrCreate(groups, keyOf(item), () => []).push(item);
  return groups;
}

export const firstOfEach = <T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] =>
  [...groupBy(items, keyOf).values()].flatMap((same) => same.slice(0, 1));

/** Stops reading `items` once it has `limit` of them. */
export function firstOf<T>(items: Iterable<T>, limit: number, keep: (item: T) => boolean = () => true): T[] {
  const first: T[] = [];
  for (const item of items) if (keep(item) && first.push(item) === limit) break;
  return first;
}

export function* filtered<T>(items: Iterable<T>, keep: (item: T) => boolean): Iterable<T> {
  for (const item of items) if (keep(item)) yield item;
}

/** Maps each item of a list. Undefined if the list is empty, or if any item maps to undefined. */
export function everyItem<T, R>(items: readonly T[], read: (item: T) => R | undefined): R[] | undefined {
  const results = items.map(read).filter((result) => result !== undefined);
  return results.length > 0 && results.length === items.length ? results : undefined;
}
