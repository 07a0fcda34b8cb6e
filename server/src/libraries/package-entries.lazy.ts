import { resolve } from 'resolve.exports';

/** What `exports` or `imports` of a `package.json` gives a bundler for `.`, `./hooks` or `#ids`. */
export function mappedEntries(packageJson: string, entry: string): readonly string[] {
  try {
    const parsed: unknown = JSON.parse(packageJson);
    return resolve(parsed, entry, { browser: true, conditions: ['source', 'module'] }) ?? [];
  } catch {
    // The file is no JSON, or does not map the entry.
    return [];
  }
}
