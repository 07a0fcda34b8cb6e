import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser } from 'acorn';
import { remembered } from '../base/collections';
import type { Parsed } from './javascript/module';
import { cheapErrors, tolerantTypeScript } from './javascript/plugins';
import { readWith } from './javascript/read';

const parsers = new Map<boolean, typeof Parser>();

/** `<T>value` is a cast without JSX and a tag with it, so no one parser reads both. */
export function readTypeScript(text: string, watched: string, jsx: boolean): Parsed {
  const parser = remembered(parsers, jsx, () => Parser.extend(cheapErrors, tsPlugin({ jsx }), tolerantTypeScript));
  try {
    // The plugin needs locations.
    return readWith(parser, text, watched, true);
  } catch (error) {
    // It trips over some half-typed text in place of refusing it.
    if (error instanceof TypeError) return undefined;
    throw error;
  }
}
