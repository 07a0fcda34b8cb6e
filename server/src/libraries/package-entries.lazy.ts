import { resolve } from 'resolve.exports';

/** What `exports` or `imports` of a `package.json` gives a bundler for `.`, `./hooks` or `#ids`. */
export function mappedEntries(
  packageJson: string,
  entry: string,
  conditions = ['source', 'module'],
): readonly string[] {
  try {
    const parsed: unknown = JSON.parse(packageJson);
    return resolve(parsed, entry, { browser: true, conditions }) ?? [];
  } catch {
    // The file is no JSON, or does not map the entry.
    return [];
  }
}
