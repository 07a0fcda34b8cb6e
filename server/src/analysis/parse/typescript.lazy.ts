import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser } from 'acorn';
import { getOrCreate } from '../../base/collections';
import { type ObjectLiteral, outermostObjects } from './literals';
import type { ScriptReader } from './module';
import { boundedNesting } from './nesting';
import { cheapErrors, tolerantTypeScript } from './plugins';
import { readerFor } from './read';

const readers = new Map<string, ScriptReader>();

/** `<T>value` is a cast without JSX and a tag with it, so no one parser reads both. */
export function typeScriptReader(syntax: 'ts' | 'tsx' | 'd.ts'): ScriptReader {
  return getOrCreate(readers, syntax, () =>
    readerFor(
      Parser.extend(
        cheapErrors,
        tsPlugin({ jsx: syntax === 'tsx', dts: syntax === 'd.ts' }),
        tolerantTypeScript,
        boundedNesting,
      ),
      // The plugin needs locations.
      { locations: true },
      // The plugin crashes on some half-typed text instead of reporting a syntax error.
      (error) => error instanceof TypeError,
    ),
  );
}

/** Undefined for a text that does not parse. */
export function objectLiteralsIn(text: string): ObjectLiteral[] | undefined {
  const parser = Parser.extend(tsPlugin(), tolerantTypeScript, boundedNesting);
  try {
    return outermostObjects(parser.parse(text, { ecmaVersion: 'latest', sourceType: 'module', locations: true }));
  } catch {
    return undefined;
  }
}
