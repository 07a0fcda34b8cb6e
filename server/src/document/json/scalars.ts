// Mends single strings and words.
import { insertAt, replace, type TextEdit } from '../text-edit';
import type { Span } from '../tree';
import type { Patch, Slips } from './slips';
import type { Token } from './tokens';

const LITERAL = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;
const FOREIGN_LITERALS = new Map([
  ['true', 'true'],
  ['false', 'false'],
  ['null', 'null'],
  ['none', 'null'],
]);
// eslint-disable-next-line no-control-regex -- JSON forbids exactly these in a string
const NEEDS_A_LOOK = /\\(?:u[\da-fA-F]{4}|["\\/bfnrt'])?|[\x00-\x1f"]/g;

export const placeholder = ({ start, end }: Span): Patch => ({ start, end, text: 'null', isPlaceholder: true });

/** The edits that make the inside of a string strict, by what they answer. */
function escapesFor(
  text: string,
  inside: Span,
  opening: string,
): Record<'quotes' | 'backslashes' | 'controls', TextEdit[]> {
  const content = text.slice(inside.start, inside.end);
  const found = [...content.matchAll(NEEDS_A_LOOK)].map(({ 0: source, index }) => ({
    source,
    span: { start: inside.start + index, end: inside.start + index + source.length },
  }));
  const isApostrophe = (source: string): boolean => source === "\\'";
  // One stray backslash shows a Windows path, in which `\n` and `\t` were not meant as escapes either.
  const isPath = found.some(({ source }) => source === '\\');
  const isStray = (source: string): boolean =>
    isPath ? /^\\(?!["\\])/.test(source) : isApostrophe(source) && opening !== "'";
  return {
    quotes: found
      .filter(({ source }) => source === '"' || (isApostrophe(source) && !isStray(source)))
      .map(({ source, span }) => replace(span, source === '"' ? '\\"' : "'")),
    backslashes: found
      .filter(({ source }) => isStray(source))
      .map(({ source, span }) => replace(span, isPath ? `\\${source}` : "'")),
    controls: found
      .filter(({ source }) => source < ' ')
      .map(({ source, span }) => replace(span, JSON.stringify(source).slice(1, -1))),
  };
}

export function mendString(text: string, token: Token, slips: Slips): void {
  const closed = token.kind === 'string';
  const inside = { start: token.start + 1, end: closed ? token.end - 1 : token.end };
  const opening = text.charAt(token.start);
  const { quotes, backslashes, controls } = escapesFor(text, inside, opening);
  const marks = [token.start, ...(closed ? [inside.end] : [])]
    .filter((at) => text[at] !== '"')
    .map((at) => replace({ start: at, end: at + 1 }, '"'));

  if (marks[0]) {
    const isCurly = text[marks[0].start] !== "'";
    slips.addHabit({
      at: token,
      message: `JSON takes straight double quotes, not ${isCurly ? 'the curly quotes of a word processor' : 'single quotes'}.`,
      patches: [...marks, ...quotes],
      fix: isCurly ? 'Straighten the quotes' : 'Use double quotes',
      safe: true,
    });
  }
  if (backslashes[0]) {
    const message = 'This backslash starts no escape that JSON has. Write a backslash as two.';
    slips.add({ at: backslashes[0], message, patches: backslashes, fix: 'Correct the backslashes' });
  }
  if (controls[0]) {
    const message = 'A JSON string cannot hold a raw tab or control character. Write it as an escape.';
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

/** `span` is one or more words that stand where a value belongs. */
export function mendWords(text: string, span: Span, line: number, slips: Slips): void {
  const words = text.slice(span.start, span.end);
  if (LITERAL.test(words)) return;
  const literal = FOREIGN_LITERALS.get(words.toLowerCase());
  const slip = literal
    ? {
        message: `JSON spells this ${literal}.`,
        fix: `Change to ${literal}`,
        patches: [replace(span, literal)],
        safe: true,
      }
    : {
        message: 'This is not a JSON value. Text needs double quotes around it.',
        fix: 'Put it in quotes',
        patches: [{ ...replace(span, JSON.stringify(words)), isPlaceholder: true }],
      };
  slips.addTangle({ at: span, ...slip }, line);
}

export function mendBareKey(text: string, token: Token, slips: Slips): void {
  slips.addHabit({
    at: token,
    message: 'JSON needs double quotes around a key.',
    patches: [replace(token, JSON.stringify(text.slice(token.start, token.end)))],
    fix: 'Put the keys in quotes',
  });
}
