// Where a string ends when its quotes are curly, one is missing, or it holds quotes or line breaks of its own.
import { lineEnd } from './layout';

export interface QuotedRun {
  readonly end: number;
  readonly closed: boolean;
}

export interface Quoting {
  readonly hasEscapes: boolean;
  /** A `.` or an `=` may follow, as they do a TOML key. */
  readonly isKey?: boolean;
}

const DOUBLE = '"“”„«»';
const SINGLE = "'‘’";
const SEPARATORS = ' \t,:[{';
const MAY_FOLLOW = /^[ \t\u00a0\u3000\u200b]*(?:$|[\r\n,:\]}#，、；;：]|\/[/*]|(?<=\s)["'“‘])/;
const MAY_FOLLOW_KEY = /^[ \t]*[.=]/;
// Stricter, for a quote that has had others before it: prose has commas too.
const ENDS_VALUE = /^(?:[ \t]*(?:$|[\r\n\]}]|,[ \t]*(?:$|[\r\n"'“‘{[\]}#]|\/\/|[\w-]+ =))|[ \t]+(?:#|\/\/))/;
const COMMENT = /[ \t](?:#|\/\/)\s/;
// How far a closing quote is looked for, past the place where it should have been.
const MAX_REACH = 2000;

export const isQuote = (char: string): boolean => char !== '' && (DOUBLE + SINGLE).includes(char);

/** For a part of a string whose end is in doubt. */
export const mayHoldComment = (part: string): boolean => COMMENT.test(part);

const isFollowedBy = (pattern: RegExp, text: string, quote: number): boolean =>
  pattern.test(text.slice(quote + 1, quote + 65));

/**
 * An unclosed string swallows the comment and the punctuation at the end of its line. This takes them out of the
 * string again.
 */
function unclosed(text: string, start: number, limit: number, punctuation: string): QuotedRun {
  const comment = text.slice(start, limit).search(COMMENT);
  let end = comment < 0 ? limit : start + comment;
  while (end > start + 1 && punctuation.includes(text.charAt(end - 1))) end--;
  return { end, closed: false };
}

const closedAt = (quote: number): QuotedRun => ({ end: quote + 1, closed: true });

/** The places of `marks` from `from` on, to the end of the line or else for `reach` characters. */
function* marksIn(
  text: string,
  from: number,
  marks: string,
  { hasEscapes }: Quoting,
  reach?: number,
): Iterable<number> {
  for (let at = from; at < Math.min(text.length, from + (reach ?? Infinity)); at++) {
    const char = text.charAt(at);
    if (reach === undefined && (char === '\n' || char === '\r')) return;
    if (char === '\\' && hasEscapes && text[at + 1] !== '\n' && text[at + 1] !== '\r') at++;
    else if (marks.includes(char)) yield at;
  }
}

/** For a quote with more text after it: is it one inside the string, or the next string's, as in `"a, "b"`? */
function pastInnerQuote(text: string, start: number, first: number, quoting: Quoting): QuotedRun {
  const mayOpenNext = /[,:#]|\/\//.test(text.slice(unclosed(text, start, first, SEPARATORS).end, first));
  let inner = 1;
  for (const at of marksIn(text, first + 1, text.charAt(start), quoting)) {
    if (at > first + MAX_REACH || isFollowedBy(/^[ \t]*[:=]/, text, at)) break;
    if (isFollowedBy(ENDS_VALUE, text, at)) {
      if (mayOpenNext && inner % 2 === 1) break;
      return closedAt(at);
    }
    inner++;
  }
  return mayOpenNext ? unclosed(text, start, first, SEPARATORS) : closedAt(first);
}

function pastLineEnd(text: string, start: number, quoting: Quoting): QuotedRun {
  const end = lineEnd(text, start);
  const run = unclosed(text, start, end, ' \t,]}');
  // The last backslash of a Windows path escapes the closing quote.
  if (/^[^"]*\\"$/.test(text.slice(start + 1, run.end))) return closedAt(run.end - 1);
  const [next] = marksIn(text, end, text.charAt(start), quoting, MAX_REACH);
  return next !== undefined && isFollowedBy(ENDS_VALUE, text, next) && !/[=:[{][ \t]*$/.test(text.slice(end, next))
    ? closedAt(next)
    : run;
}

export function readQuoted(text: string, start: number, quoting: Quoting): QuotedRun {
  const opening = text.charAt(start);
  const family = DOUBLE.includes(opening) ? DOUBLE : SINGLE;
  const isStraight = opening === '"' || opening === "'";
  const mayEnd = (at: number): boolean =>
    isFollowedBy(MAY_FOLLOW, text, at) || (quoting.isKey === true && isFollowedBy(MAY_FOLLOW_KEY, text, at));
  // Double quotes in prose come in pairs, and the second of a pair does not end the string around them.
  let isInPair = false;
  let curlyEnd: number | undefined;
  for (const at of marksIn(text, start + 1, family, quoting)) {
    const char = text.charAt(at);
    if (isStraight && char === opening) {
      if (mayEnd(at)) return closedAt(at);
      return curlyEnd === undefined ? pastInnerQuote(text, start, at, quoting) : closedAt(curlyEnd);
    }
    if (mayEnd(at) && !isStraight && !isInPair && (family === DOUBLE || !isFollowedBy(/^, \p{L}/u, text, at))) {
      return closedAt(at);
    }
    const isInComment = mayHoldComment(text.slice(Math.max(start, at - MAX_REACH), at));
    if (mayEnd(at) && !isInComment && (!isStraight || (!isInPair && '“”’'.includes(char)))) curlyEnd ??= at;
    isInPair = family === DOUBLE && !isInPair;
  }
  return curlyEnd === undefined ? pastLineEnd(text, start, quoting) : closedAt(curlyEnd);
}
