import { isList, isTable, type Marker, type Table, type Value, Verbatim } from '../value';

// JSON's escapes are all TOML's too, but TOML also forbids a raw DEL.
const escape = (text: string): string => JSON.stringify(text).slice(1, -1).replaceAll('\x7f', '\\u007F');

/** Keeps the quotes that `like` opens with, where they can hold the text. */
export function printString(text: string, mark: Marker, like = ''): string {
  const quotes = /^(?:'''|"""|')/.exec(like)?.[0] ?? '"';
  if (quotes.startsWith('"')) return quotes + mark(escape(text)) + quotes;
  return /['\p{Cc}]/u.test(text) ? `"${mark(escape(text))}"` : quotes + mark(text) + quotes;
}

export const printKey = (key: string): string => (/^[\w-]+$/.test(key) ? key : `"${escape(key)}"`);

export const printPair = (key: string, value: Value, mark: Marker): string =>
  `${printKey(key)} = ${print(value, mark)}`;

export function print(value: Value, mark: Marker, like?: string): string {
  if (value instanceof Verbatim) return value.source;
  if (isList(value)) return `[${value.map((item) => print(item, mark)).join(', ') || mark('')}]`;
  if (isTable(value)) return `{ ${printPairs(value, mark).join(', ') || mark('')} }`;
  return typeof value === 'string' ? printString(value, mark, like) : mark(String(value));
}

export const printPairs = (table: Table, mark: Marker): string[] =>
  Object.entries(table).map(([key, value]) => printPair(key, value, mark));

export const printSection = (path: readonly string[], table: Table, mark: Marker): string[] => [
  `[${path.map(printKey).join('.')}]`,
  ...printPairs(table, mark),
];

export function printDocument(root: Table, mark: Marker): string {
  const entries = Object.entries(root);
  const pairs = entries.flatMap(([key, value]) => (isTable(value) ? [] : [printPair(key, value, mark)]));
  const sections = entries.map(([key, value]) => (isTable(value) ? printSection([key], value, mark) : []));
  return [pairs, ...sections]
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}
