const MAX_ENTRIES = 500;

/** Remembers what a pure function gave for recent texts, up to a total length. The key is the text, so nothing goes stale. */
export function rememberingRecent<T>(maxLength: number, read: (text: string) => T): (text: string) => T {
  const results = new Map<string, { readonly result: T }>();
  let length = 0;
  return (text) => {
    const known = results.get(text);
    if (known) return known.result;
    if (length > maxLength || results.size >= MAX_ENTRIES) {
      results.clear();
      length = 0;
    }
    const result = read(text);
    results.set(text, { result });
    length += text.length;
    return result;
  };
}
