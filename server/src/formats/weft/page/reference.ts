import type { Cause } from '../../../core/unchecked';
import type { Span } from '../../../document/tree';
import { addressesInCss } from '../../../libraries/css.lazy';

// An address that makes a browser load a file.

/** A page, a style sheet or a script. */
export interface Source {
  readonly path: string;
  readonly text: string;
}

export interface Reference {
  readonly from: Source;
  /** Some text that holds the address. */
  readonly span: Span;
  readonly address: string;
  /** What the browser takes the file for. A `specifier` is a script's import, which an import map may change. */
  readonly is: 'page' | 'sheet' | 'script' | 'specifier' | 'font' | 'image';
  /** It is fetched as a module or with `crossorigin`. */
  readonly isCors?: boolean;
  /** The sources of one font share it. A browser takes the first of them that loads. */
  readonly face?: number;
}

/** What one source loads, and what it may load beyond that. */
export interface Loads {
  readonly references: readonly Reference[];
  readonly causes: readonly Cause[];
  /** The text of a page's import map. */
  readonly importMap?: string;
}

export const hasScheme = (address: string): boolean => /^\s*[a-z][a-z\d+.-]*:/i.test(address);

/** The path that an address names, as a browser reads it. Undefined for one with a scheme, or for the page itself. */
export function pathIn(address: string): string | undefined {
  const path = address
    .trim()
    .replace(/[\t\r\n]|[?#].*/gs, '')
    .replaceAll('\\', '/');
  if (path === '' || hasScheme(path)) return undefined;
  return path.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    new TextDecoder().decode(Uint8Array.from(escapes.split('%').slice(1), (hex) => parseInt(hex, 16))),
  );
}

/** For the text at `span`: a whole style sheet, or a `<style>` element's content. */
export const referencesInCss = (from: Source, { start, end }: Span): Reference[] =>
  addressesInCss(from.text.slice(start, end)).map(({ start: first, end: last, address, is, face }) => ({
    from,
    span: { start: start + first, end: start + last },
    address,
    is,
    face: face === undefined ? undefined : start + face,
  }));
