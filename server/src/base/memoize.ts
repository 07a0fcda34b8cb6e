const MAX_ENTRIES = 2000;

/** Remembers what a pure function gave for the latest texts, up to a total length. The key is the text, so nothing goes stale. */
export function memoizeRecent<T>(maxLength: number, read: (text: string) => T): (text: string) => T {
  const results = new Map<string, { readonly result: T }>();
  let length = 0;
  // Evicts many entries at once, since finding a map's first key gets slower with each deleted entry before it.
  const forgetOldest = (newest: string): void => {
    for (const oldest of results.keys()) {
      if (oldest === newest || (length <= maxLength && results.size <= MAX_ENTRIES * 0.75)) break;
      results.delete(oldest);
      length -= oldest.length;
    }
  };
  return (text) => {
    const known = results.get(text);
    const entry = known ?? { result: read(text) };
    // A map keeps the order of insertion, so the one that was used longest ago comes first.
    results.delete(text);
    results.set(text, entry);
    if (!known) length += text.length;
    if (length > maxLength || results.size > MAX_ENTRIES) forgetOldest(text);
    return entry.result;
  };
}
