// Repairs single strings and words.
import { codePointOf } from '../../base/invisible';
import { placeholderIn } from '../../base/placeholder';
import { quote } from '../../base/wording';
import { isOneLine } from '../layout';
import {
  backslashRepairs,
  firstLineOf,
  INNER_QUOTES,
  isNoText,
  LINE_BREAK,
  lineBreakRepairs,
  mayBeProse,
  placeholderMessage,
  STRAY_BACKSLASH,
} from '../slips';
import { insertAt, replace, type TextEdit } from '../text-edit';
import type { Span } from '../tree';
import type { Patch, Slip, Slips } from './slips';
import type { Token } from './tokens';

const LITERAL = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;
const LOOSE_NUMBER = /^\+?(\d{1,3}(?:[,_ ]\d{3}){1,4}|[1-9]\d{0,14}(?:\.\d{1,6})?)(?: ?px)?$/;
const FOREIGN_LITERALS = new Map([
  ['true', 'true'],
  ['false', 'false'],
  ['null', 'null'],
  ['none', 'null'],
]);
// eslint-disable-next-line no-control-regex -- JSON forbids exactly these in a string
const NEEDS_A_LOOK = /\\(?:u[\da-fA-F]{4}|["\\/bfnrt'])?|[\x00-\x1f"]/g;

export const placeholder = ({ start, end }: Span): Patch => ({ start, end, text: 'null', isPlaceholder: true });

/** The edits that make a string's content strict JSON, grouped by the problem that they fix. */
function escapesFor(
  text: string,
  inside: Span,
  opening: string,
): Record<'quotes' | 'backslashes' | 'controls', TextEdit[]> {
  const found = [...text.slice(inside.start, inside.end).matchAll(NEEDS_A_LOOK)].map(({ 0: source, index }) => ({
    source,
    span: { start: inside.start + index, end: inside.start + index + source.length },
  }));
  const editsFor = (wanted: (source: string) => boolean, replacement: (source: string) => string): TextEdit[] =>
    found.filter(({ source }) => wanted(source)).map(({ source, span }) => replace(span, replacement(source)));
  const isApostrophe = (source: string): boolean => source === "\\'";
  return {
    quotes: editsFor(
      (source) => source === '"' || (isApostrophe(source) && opening === "'"),
      (source) => (source === '"' ? '\\"' : "'"),
    ),
    backslashes: editsFor(
      (source) => source === '\\' || (isApostrophe(source) && opening !== "'"),
      (source) => source.slice(1),
    ),
    controls: editsFor(
      (source) => source < ' ',
      (source) => JSON.stringify(source).slice(1, -1),
    ),
  };
}

/** What such a string means is not known until it is repaired, so nothing else is said of it. */
function markUnreadable(token: Token, slips: Slips): void {
  slips.patches.push({ ...replace(token, '""'), isPlaceholder: true });
}

function repairQuotes(text: string, token: Token, inner: readonly TextEdit[], slips: Slips): void {
  const ends = token.kind === 'string' ? [token.start, token.end - 1] : [token.start];
  const marks = ends.filter((at) => text[at] !== '"').map((at) => replace({ start: at, end: at + 1 }, '"'));
  if (!marks[0]) {
    if (!inner[0]) return;
    markUnreadable(token, slips);
    return slips.add({ at: inner[0], message: INNER_QUOTES, patches: inner, fix: 'Escape the quotes', reach: token });
  }
  const isCurly = text[marks[0].start] !== "'";
  const slip = {
    at: firstLineOf(text, token),
    message: `JSON takes straight double quotes, not ${isCurly ? 'the curly quotes of a word processor' : 'single quotes'}.`,
    patches: [...marks, ...inner],
    fix: isCurly ? 'Straighten the quotes' : 'Use double quotes',
  };
  // After a straight opening quote, a curly one may as well be prose in a string that was never closed.
  const isMixed = marks.length < 2 || (text[token.start] === "'" && text[token.end - 1] !== "'");
  if (isMixed || (isCurly && mayBeProse(text, token))) slips.add(slip);
  else slips.addRepeatable({ ...slip, safe: true });
}

/** One stray backslash shows a Windows path, in which `\n` and `\t` were not meant as escapes either. */
function repairBackslashes(text: string, token: Token, first: Span, slips: Slips): void {
  const [repair, alternative] = backslashRepairs(text, token);
  markUnreadable(token, slips);
  slips.add({
    at: first,
    message: STRAY_BACKSLASH,
    patches: repair.edits,
    fix: repair.title,
    alternative,
    reach: token,
  });
}

export function repairString(text: string, token: Token, slips: Slips): void {
  const closed = token.kind === 'string';
  const inside = { start: token.start + 1, end: closed ? token.end - 1 : token.end };
  const { quotes, backslashes, controls } = escapesFor(text, inside, text.charAt(token.start));
  const stray = backslashes.find((edit) => edit.text === '');
  if (stray && closed && text[token.start] === '"') return repairBackslashes(text, token, stray, slips);

  repairQuotes(text, token, quotes, slips);
  if (backslashes[0]) {
    const patches = backslashes.map((edit) => replace(edit, edit.text || '\\\\'));
    slips.add({ at: backslashes[0], message: STRAY_BACKSLASH, patches, fix: 'Correct the backslashes' });
  }
  if (!isOneLine(text, token)) {
    const [{ title, edits }, alternative] = lineBreakRepairs(text, token);
    slips.add({
      at: firstLineOf(text, token),
      message: LINE_BREAK,
      patches: edits,
      fix: title,
      alternative,
      reach: token,
    });
    slips.patches.push(...controls);
  } else if (controls[0]) {
    const message = `A JSON string cannot hold a raw tab or control character (${codePointOf(text.charAt(controls[0].start))}). Write it as an escape.`;
    slips.add({ at: controls[0], message, patches: controls, fix: 'Escape the character', safe: true });
  }
  if (!closed) {
    const patches = [insertAt(token.end, '"')];
    slips.addTangle(
      { at: token, message: 'This string has no closing quote.', patches, fix: 'Close the string' },
      token.line,
    );
  }
}

function wordsSlip(words: string, span: Span): Omit<Slip, 'at'> {
  const unreadable = (source: string): Patch[] => [{ ...replace(span, source), isPlaceholder: true }];
  const unfilled = placeholderIn(words);
  if (unfilled) return { message: placeholderMessage(unfilled), patches: [placeholder(span)] };
  const literal = FOREIGN_LITERALS.get(words.toLowerCase());
  if (literal) {
    return {
      message: `JSON spells this ${literal}.`,
      fix: `Change to ${literal}`,
      patches: [replace(span, literal)],
      safe: true,
    };
  }

  const quoted = { title: 'Put it in quotes', edits: unreadable(JSON.stringify(words)) };
  const digits = LOOSE_NUMBER.exec(words)?.[1]?.replace(/[,_ ]/g, '');
  if (digits) {
    const message = 'A JSON number is only digits, with no unit, sign or grouping.';
    return {
      message,
      fix: `Change to ${Number(digits)}`,
      patches: unreadable(String(Number(digits))),
      alternative: quoted,
    };
  }
  return isNoText(words)
    ? { message: `${quote(words)} is not a JSON value.`, patches: [placeholder(span)] }
    : {
        message: 'This is not a JSON value. Text needs double quotes around it.',
        fix: quoted.title,
        patches: quoted.edits,
      };
}

/** `span` is one or more words that stand where a value belongs. */
export function repairWords(text: string, span: Span, line: number, slips: Slips): void {
  const words = text.slice(span.start, span.end);
  if (!LITERAL.test(words)) slips.addTangle({ at: span, ...wordsSlip(words, span) }, line);
}

export function repairBareKey(text: string, token: Token, slips: Slips): void {
  slips.addRepeatable({
    at: token,
    message: 'JSON needs double quotes around a key.',
    patches: [replace(token, JSON.stringify(text.slice(token.start, token.end)))],
    fix: 'Put the keys in quotes',
    safe: true,
  });
}
