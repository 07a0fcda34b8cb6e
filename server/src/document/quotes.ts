// Where a one-line string ends when its quotes are curly or one of them is missing.
import { lineEnd } from './layout';

export interface QuotedRun {
  readonly end: number;
  readonly closed: boolean;
}

const DOUBLE = '"“”„«»';
const SINGLE = "'‘’";
const SEPARATORS = ' \t,:[{';
const MAY_FOLLOW_STRING = /^[ \t\u00a0]*(?:$|[\r\n,:=.\]}#/"])/;

export const isQuote = (char: string): boolean => char !== '' && (DOUBLE + SINGLE).includes(char);

const mayFollowString = (text: string, offset: number): boolean =>
  MAY_FOLLOW_STRING.test(text.slice(offset, offset + 16));

/** Gives the punctuation at the end of an unclosed string back to the structure around it. */
function unclosed(text: string, start: number, end: number, punctuation: string): QuotedRun {
  while (end > start + 1 && punctuation.includes(text.charAt(end - 1))) end--;
  return { end, closed: false };
}

/** A quote that the next string opens with, as in `"a, "b"`, does not close this one. */
function opensNextString(text: string, start: number, quote: number): boolean {
  if (mayFollowString(text, quote + 1)) return false;
  return /[,:]/.test(text.slice(unclosed(text, start, quote, SEPARATORS).end, quote));
}

export function readQuoted(text: string, start: number, hasEscapes: boolean): QuotedRun {
  const opening = text.charAt(start);
  const family = DOUBLE.includes(opening) ? DOUBLE : SINGLE;
  const isStraight = opening === '"' || opening === "'";
  let curlyEnd: number | undefined;
  for (let at = start + 1; at < text.length; at++) {
    const char = text.charAt(at);
    if (char === '\n' || char === '\r') break;
    if (char === '\\' && hasEscapes) {
      if (text[at + 1] !== '\n' && text[at + 1] !== '\r') at++;
    } else if (isStraight && char === opening) {
      if (!opensNextString(text, start, at)) return { end: at + 1, closed: true };
      return curlyEnd ? { end: curlyEnd, closed: true } : unclosed(text, start, at, SEPARATORS);
    } else if (family.includes(char) && mayFollowString(text, at + 1)) {
      if (!isStraight) return { end: at + 1, closed: true };
      curlyEnd ??= at + 1;
    }
  }
  return curlyEnd ? { end: curlyEnd, closed: true } : unclosed(text, start, lineEnd(text, start), ' \t,]}');
}
