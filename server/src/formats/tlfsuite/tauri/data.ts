// A configuration as plain data, in whatever syntax it is written.

export type Data = Readonly<Record<string, unknown>>;

export const isData = (value: unknown): value is Data =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const dataAt = (value: unknown, ...keys: readonly string[]): unknown =>
  keys.reduce((parent, key) => (isData(parent) ? parent[key] : undefined), value);

export const listOf = (value: unknown): readonly unknown[] => (Array.isArray(value) ? value : []);

/** RFC 7396: objects are merged, `null` removes, and all else replaces. */
export function merged(base: unknown, patch: unknown): unknown {
  if (!isData(patch)) return patch;
  const entries = Object.entries(patch).map(([key, value]) => [key, merged(dataAt(base, key), value)] as const);
  return Object.fromEntries(
    Object.entries({ ...(isData(base) && base), ...Object.fromEntries(entries) }).filter(([, value]) => value !== null),
  );
}
