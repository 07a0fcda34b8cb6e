// Slips that people make in JSON and TOML alike.
import { asSeen, codePointOf } from '../base/invisible';
import { quote } from '../base/wording';
import type { Repair } from './document';
import { replace, type TextEdit } from './text-edit';
import type { Span } from './tree';

/** Punctuation as other keyboards and other languages have it. */
export const FOREIGN_MARKS: ReadonlyMap<string, ',' | ':'> = new Map([
  ['，', ','],
  ['、', ','],
  ['；', ','],
  [';', ','],
  ['：', ':'],
]);

export const foreignMarkMessage = (char: string, meant: string): string =>
  `This "${char}" (${codePointOf(char)}) stands where a plain "${meant}" belongs.`;

export const isOddSpace = (char: string): boolean => char > '~' && asSeen(char) !== char;

export const oddSpaceMessage = (char: string): string =>
  `This is ${asSeen(char) ? 'an unusual space' : 'an invisible character'} (${codePointOf(char)}), which is not allowed outside a string.`;

export const placeholderMessage = (placeholder: string): string =>
  `${quote(placeholder)} is a template placeholder that nothing has filled in. Put the value here.`;

export const INNER_QUOTES = 'A quote inside this string ends it early. Put a backslash before each.';
export const LINE_BREAK = 'This string has a line break in it. Keep it on one line, or write the break as \\n.';
export const STRAY_BACKSLASH = 'A single backslash starts an escape. In a path use "/", and elsewhere write it as two.';

/** Words for "nothing" and the like, which nobody means as text. */
export const isNoText = (words: string): boolean =>
  /^(?:null|nil|none|undefined|nan|infinity|[^\p{L}\p{N}]*)$/iu.test(words);

const inside = ({ start, end }: Span): Span => ({ start: start + 1, end: end - 1 });

/** Whether a string's curly quotes may pair up with those inside it, as in `“a” and “b”`, and so be prose. */
export function mayBeProse(text: string, string: Span): boolean {
  const { start, end } = inside(string);
  return /^[^“„]*”/.test(text.slice(start, end));
}

function editsWithin(text: string, span: Span, pattern: RegExp, replacement: (found: string) => string): TextEdit[] {
  return Array.from(text.slice(span.start, span.end).matchAll(pattern), ({ 0: found, index }) =>
    replace({ start: span.start + index, end: span.start + index + found.length }, replacement(found)),
  ).filter((edit) => edit.text !== text.slice(edit.start, edit.end));
}

/** For a string, with its quotes, whose backslashes are not meant as escapes. The likelier repair is first. */
export function backslashRepairs(text: string, string: Span): [Repair, Repair?] {
  const content = inside(string);
  const doubled = {
    title: 'Write each backslash as two',
    edits: editsWithin(text, content, /\\[\\"]?/g, (found) => (found === '\\' ? '\\\\' : found)),
  };
  const isPath = /^[^\s:"]+$/.test(text.slice(content.start, content.end));
  return isPath
    ? [{ title: 'Use forward slashes', edits: editsWithin(text, content, /\\+/g, () => '/') }, doubled]
    : [doubled];
}

export function lineBreakRepairs(text: string, string: Span): [Repair, Repair] {
  const breaks = /[ \t]*[\r\n]\s*/g;
  const escaped = (found: string): string => '\\n'.repeat(found.match(/\r\n|\r|\n/g)?.length ?? 1);
  return [
    { title: 'Join the lines', edits: editsWithin(text, inside(string), breaks, () => ' ') },
    { title: 'Write the break as \\n', edits: editsWithin(text, inside(string), breaks, escaped) },
  ];
}

export const escapingQuotes = (text: string, string: Span): TextEdit[] =>
  editsWithin(text, inside(string), /\\[^]|"/g, (found) => (found === '"' ? '\\"' : found));

/** The part of a span that lies on its first line. */
export const firstLineOf = (text: string, { start, end }: Span): Span => {
  const length = text.slice(start, end).search(/[\r\n]/);
  return { start, end: length < 0 ? end : start + length };
};
