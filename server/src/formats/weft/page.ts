// The files that the entry page loads, itself or through its style sheets.
import { dirname, relative, resolve } from '../../base/paths';
import { byteSize, MIB } from '../../base/wording';
import type { Context } from '../../core/context';
import { readableFileAt } from '../../core/files';
import type { Related } from '../../core/location';
import { ifRead, type PackageFiles } from '../../core/package-files';
import { fileCause } from '../../core/unchecked';
import type { Span } from '../../document/tree';
import { query } from '../../engine/query';
import { elementsOf, type HtmlElement } from '../../libraries/html.lazy';

export const MAX_PAGE_BYTES = 2 * MIB;
const MAX_SHEETS = 50;

// Most pages that a starter or a fix writes load nothing, and need no parser.
const MAY_LOAD = /src|href|url\(|@import/i;
const LOADING_ELEMENTS = ['script', 'img', 'iframe', 'frame', 'embed', 'audio', 'video', 'source', 'track', 'input'];
const LOADING_LINKS = /(?:^|\s)(?:stylesheet|icon|preload|modulepreload|manifest)(?:\s|$)/i;
const STRING = String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`;
// Comments and other strings are matched too, so that nothing inside them is taken for an address.
const CSS_TOKEN = new RegExp(
  String.raw`/\*[^]*?(?:\*/|$)|(@import\s*)?(?:(?<![\w-])url\(\s*(${STRING}|[^\s"'()]*)\s*\)|(${STRING}))`,
  'gi',
);

export interface Reference {
  /** The page or the style sheet that has it. */
  readonly from: { readonly path: string; readonly text: string };
  /** Some text that holds the address. */
  readonly span: Span;
  readonly address: string;
  readonly isSheet: boolean;
}

export interface PageLoads {
  readonly references: readonly Reference[];
  /** What could not be followed. */
  readonly causes: readonly Related[];
}

/** The path that an address names, without its query. Nothing for one with a scheme, or for the page itself. */
export function pathIn(address: string): string | undefined {
  const path = address
    .trim()
    .replace(/[?#].*/s, '')
    .replaceAll('\\', '/');
  if (path === '' || /^[a-z][a-z\d+.-]*:/i.test(path)) return undefined;
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function inStyles(from: Reference['from'], css: string, spanOf: (match: RegExpExecArray) => Span): Reference[] {
  return [...css.matchAll(CSS_TOKEN)].flatMap((match) => {
    const [, isImport, inUrl, string] = match;
    const address = (inUrl ?? (isImport && string))?.replace(/^(["'])(.*)\1$/s, '$2').replace(/\\([^\da-f])/gi, '$1');
    return address ? { from, span: spanOf(match), address, isSheet: isImport !== undefined } : [];
  });
}

const inSheet = (from: Reference['from'], { start, end }: Span = { start: 0, end: from.text.length }): Reference[] =>
  inStyles(from, from.text.slice(start, end), ({ 0: whole, index }) => ({
    start: start + index,
    end: start + index + whole.length,
  }));

function inElement(from: Reference['from'], { name, attributes, text }: HtmlElement): Reference[] {
  const relation = attributes.get('rel')?.value ?? '';
  const isLoadingLink = name === 'link' && LOADING_LINKS.test(relation);
  const loaded = isLoadingLink
    ? attributes.get('href')
    : LOADING_ELEMENTS.includes(name)
      ? attributes.get('src')
      : undefined;
  const style = attributes.get('style');
  return [
    ...(loaded ? [{ from, span: loaded, address: loaded.value, isSheet: /stylesheet/i.test(relation) }] : []),
    ...(style ? inStyles(from, style.value, () => style) : []),
    ...(name === 'style' && text ? inSheet(from, text) : []),
  ];
}

const unread = (path: string): Related => fileCause(path, `cannot be read, or is over ${byteSize(MAX_PAGE_BYTES)}`);

function sheetOf({ from, address, isSheet }: Reference, files: PackageFiles): string | undefined {
  const path = isSheet ? pathIn(address) : undefined;
  if (path === undefined || path.startsWith('/')) return undefined;
  const lookup = files.find(relative(files.folder, resolve(dirname(from.path), path)));
  return lookup.found === 'file' && lookup.readable ? lookup.path : undefined;
}

const loadsOf = query((files: PackageFiles, page: string): PageLoads => {
  const text = ifRead(files.text(page, MAX_PAGE_BYTES));
  if (text === undefined) return { references: [], causes: [unread(page)] };
  const elements = MAY_LOAD.test(text) ? elementsOf(text) : [];
  if (
    elements.some(
      ({ name, attributes }) => name === 'base' && !/^(?:\.\/?)?$/.test(attributes.get('href')?.value ?? ''),
    )
  ) {
    return { references: [], causes: [fileCause(page, 'has a <base> that moves its addresses')] };
  }
  const references = elements.flatMap((element) => inElement({ path: page, text }, element));
  const [sheets, causes]: [Set<string>, Related[]] = [new Set(), []];
  // The list grows as it is gone through.
  for (const reference of references) {
    const path = sheetOf(reference, files);
    if (path === undefined || sheets.has(path)) continue;
    const css = sheets.add(path).size > MAX_SHEETS ? undefined : ifRead(files.text(path, MAX_PAGE_BYTES));
    if (css === undefined) causes.push(unread(path));
    else for (const each of inSheet({ path, text: css })) references.push(each);
  }
  return { references, causes };
});

export function pageLoads(context: Context): PageLoads {
  const page = readableFileAt(context.manifest.root.at('ui', 'entry'), context);
  return page && context.files ? loadsOf(context.files, page) : { references: [], causes: [] };
}
