// Reads strings and bare values, and refuses what TOML 1.1 added to them.
import { TomlError } from 'smol-toml';
import { placeholderIn, placeholderLengthAt } from '../../base/placeholder';
import { quote } from '../../base/wording';
import type { Repair } from '../document';
import { isOneLine, lineEnd, skipBlanksBack } from '../layout';
import { readQuoted } from '../quotes';
import {
  backslashRepairs,
  escapingQuotes,
  firstLineOf,
  INNER_QUOTES,
  isNoText,
  LINE_BREAK,
  lineBreakRepairs,
  mayBeProse,
  placeholderMessage,
  STRAY_BACKSLASH,
} from '../slips';
import { insertAt, replace } from '../text-edit';
import { brokenNode, type Node, numberNode, type Span } from '../tree';
import { controlMessage, parseStrictly } from './authority';
import type { Scanner } from './scanner';

const PLAIN_CONTENT = /^[ !#-&(-[\]-~]*$/;
const BARE_KEY = /[\w-]+(?:[\u200b-\u200f\u2060\u00ad\ufeff]+[\w-]+)*/y;
const BARE_IN_LIST = /[^,\]}#\r\n]*/y;
const BARE_IN_LINE = /[^#\r\n]*/y;
const DATE = /^(\d{4})-(\d\d)-(\d\d)/;
const TIME_WITHOUT_SECONDS = /(?:^|[Tt ])\d\d:\d\d(?!:)/;

function multilineEnd(text: string, start: number, fence: string): number | undefined {
  for (let at = start + 3; at < text.length; at++) {
    if (text[at] === '\\' && fence === '"""') at++;
    else if (text.startsWith(fence, at)) {
      // Up to two more quotes belong to the content.
      const extra = [3, 4].findIndex((ahead) => text[at + ahead] !== fence[0]);
      return at + 3 + (extra < 0 ? 2 : extra);
    }
  }
  return undefined;
}

function refuseNewEscapes(scanner: Scanner, span: Span): void {
  const escapes = [...scanner.text.slice(span.start, span.end).matchAll(/\\(?:x([\da-fA-F]{2})|(e)|[^])/g)];
  const edits = escapes
    .filter(([, hex, escape]) => hex ?? escape)
    .map(({ 0: source, 1: hex, index }) =>
      replace({ start: span.start + index, end: span.start + index + source.length }, `\\u00${hex ?? '1B'}`),
    );
  if (edits[0]) {
    scanner.report(edits[0], 'This escape is TOML 1.1, and the host reads TOML 1.0.', {
      title: 'Use a \\u escape',
      edits,
    });
  }
}

/** `source` is the string with straight quotes. */
function decodeString(scanner: Scanner, span: Span, source: string): Node {
  const { start, end } = span;
  const content = source.slice(1, -1);
  if (PLAIN_CONTENT.test(content)) return { type: 'string', value: content, start, end };
  const result = parseStrictly(`v = ${source}`);
  // In `ui\entry.html`, nobody meant TOML 1.1's `\e`.
  const isPath = /^"[\w./-]+\\[ex]\S*"$/.test(source);
  if (result instanceof TomlError || typeof result.v !== 'string' || isPath) {
    const control = controlMessage(source);
    const repairs = control || source.startsWith('"""') ? [] : backslashRepairs(scanner.text, span);
    const message = control ?? (source.includes('\\') ? STRAY_BACKSLASH : 'This string is not valid TOML 1.0.');
    scanner.report(firstLineOf(scanner.text, span), message, ...repairs);
    return brokenNode(start, end);
  }
  if (source.startsWith('"')) refuseNewEscapes(scanner, span);
  return { type: 'string', value: result.v, start, end };
}

function unclosedString(scanner: Scanner, span: Span, closing: string): Node {
  scanner.offset = span.end;
  const repair = { title: 'Close the string', edits: [insertAt(span.end, closing)] };
  scanner.report(span, 'This string has no closing quote.', repair);
  return brokenNode(span.start, span.end);
}

/** Reports a line break or a quote that a one-line string cannot hold. */
function holdsTooMuch(scanner: Scanner, span: Span, quote: string): boolean {
  const { text } = scanner;
  const content = text.slice(span.start + 1, span.end - 1);
  if (!isOneLine(text, span)) {
    const [joined, escaped] = lineBreakRepairs(text, span);
    scanner.report(firstLineOf(text, span), LINE_BREAK, joined, quote === '"' ? escaped : undefined);
    return true;
  }
  if (quote === "'") {
    const repair = { title: 'Use double quotes', edits: [replace(span, JSON.stringify(content))] };
    if (content.includes("'")) {
      scanner.report(span, 'An apostrophe ends a string in single quotes early. Use double quotes.', repair);
    }
    return content.includes("'");
  }
  const edits = content.includes('"') ? escapingQuotes(text, span) : [];
  if (edits.length > 0) scanner.report(span, INNER_QUOTES, { title: 'Escape the quotes', edits });
  return edits.length > 0;
}

export function readBareKey(scanner: Scanner): string {
  const source = scanner.sees(BARE_KEY) ?? '';
  for (const { index } of source.matchAll(/[^\w-]/g)) scanner.reportOddSpace(scanner.offset + index);
  scanner.offset += source.length;
  return source.replace(/[^\w-]/g, '');
}

export function readString(scanner: Scanner, isKey = false): Node {
  const { text, offset: start, char: opening } = scanner;
  const fence = ['"""', "'''"].find((quotes) => text.startsWith(quotes, start));
  if (fence) {
    const end = multilineEnd(text, start, fence);
    if (end === undefined) return unclosedString(scanner, { start, end: lineEnd(text, start) }, fence);
    scanner.offset = end;
    return decodeString(scanner, { start, end }, text.slice(start, end));
  }
  const quote = "'‘’".includes(opening) ? "'" : '"';
  const { end, closed } = readQuoted(text, start, { hasEscapes: quote === '"', isKey });
  if (!closed) return unclosedString(scanner, { start, end }, quote);
  scanner.offset = end;
  const curly = [start, end - 1]
    .filter((at) => text[at] !== quote)
    .map((at) => replace({ start: at, end: at + 1 }, quote));
  if (holdsTooMuch(scanner, { start, end }, quote)) return brokenNode(start, end);
  const message = 'TOML takes straight quotes, not the curly quotes of a word processor.';
  // After a straight opening quote, a curly one may as well be prose in a string that was never closed.
  if (curly.length === 1 || (curly.length > 1 && mayBeProse(text, { start, end }))) {
    scanner.report({ start, end }, message, { title: 'Straighten the quotes', edits: curly });
  } else if (curly.length > 1) scanner.reportRepeatable({ start, end }, message, 'Straighten the quotes', curly);
  return decodeString(scanner, { start, end }, quote + text.slice(start + 1, end - 1) + quote);
}

function dateProblem(source: string, start: number): [message: string, repair?: Repair] | undefined {
  const [, year, month, day] = (DATE.exec(source) ?? []).map(Number);
  // The calendar repeats every 400 years, and Date reads a year below 100 as one of the 1900s.
  if (year !== undefined && month && new Date(Date.UTC(2000 + (year % 400), month - 1, day)).getUTCDate() !== day) {
    return ['There is no such day in that month.'];
  }
  const time = TIME_WITHOUT_SECONDS.exec(source);
  if (!time) return undefined;
  const edits = [insertAt(start + time.index + time[0].length, ':00')];
  return [
    'A time without seconds is TOML 1.1, and the host reads TOML 1.0.',
    { title: 'Add the seconds', edits, safe: true },
  ];
}

function bareProblem(source: string, span: Span): [message: string, repair?: Repair] {
  const unfilled = placeholderIn(source);
  if (unfilled) return [placeholderMessage(unfilled)];
  if (/^(?:true|false)$/i.test(source)) {
    const flag = source.toLowerCase();
    return [`TOML spells this ${flag}.`, { title: `Change to ${flag}`, edits: [replace(span, flag)], safe: true }];
  }
  if (isNoText(source)) {
    return [`${quote(source)} is not a TOML value. TOML has no null: where there is no value, leave the key out.`];
  }
  const repair = { title: 'Put it in quotes', edits: [replace(span, JSON.stringify(source))] };
  // Where one quote is there, the other is what is missing.
  const opened = { title: 'Add the opening quote', edits: [insertAt(span.start, source.slice(-1))] };
  return /^[^"']+["']$/.test(source)
    ? ['This string has no opening quote.', opened]
    : ['This is not a TOML value. Text needs quotes around it.', repair];
}

export function readBare(scanner: Scanner, inList: boolean): Node {
  const { text, offset: start } = scanner;
  scanner.offset += placeholderLengthAt(text, start);
  const run = scanner.sees(inList ? BARE_IN_LIST : BARE_IN_LINE) ?? '';
  const end = Math.max(start, skipBlanksBack(text, scanner.offset + run.length));
  const source = text.slice(start, end);
  scanner.offset = end;
  const result = parseStrictly(`v = ${source}`);
  const value = result instanceof TomlError ? undefined : result.v;
  if (typeof value === 'boolean') return { type: 'boolean', value, start, end };
  if (typeof value === 'number' || typeof value === 'bigint') return numberNode(Number(value), source, { start, end });
  if (value instanceof Date) {
    const problem = dateProblem(source, start);
    if (problem) scanner.report({ start, end }, ...problem);
    return { type: 'date', value: source, start, end };
  }
  if (source) scanner.report({ start, end }, ...bareProblem(source, { start, end }));
  else scanner.report({ start: start - 1, end }, 'A value is missing here.');
  return brokenNode(start, end);
}
