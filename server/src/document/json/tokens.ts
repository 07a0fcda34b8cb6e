import { placeholderLengthAt } from '../../base/placeholder';
import { skipComment } from '../comments';
import { isQuote, readQuoted } from '../quotes';
import { FOREIGN_MARKS, isOddSpace } from '../slips';
import type { Span } from '../tree';

type Punctuation = '{' | '}' | '[' | ']' | ':' | ',';

export interface Token extends Span {
  readonly kind: Punctuation | 'string' | 'unclosed string' | 'word';
  /** The width of its line's indentation. */
  readonly indent: number;
  readonly line: number;
  readonly startsLine: boolean;
}

export interface Tokens {
  readonly tokens: Token[];
  /** Comments on consecutive lines are one span. */
  readonly comments: Span[];
  /** White space that JSON does not have, such as a no-break space. */
  readonly oddSpaces: Span[];
}

const PUNCTUATION: readonly Punctuation[] = ['{', '}', '[', ']', ':', ','];
const WORD_END = /[\s{}[\]:,;"，、；：\u200b\u2060]|\/[/*]|$/g;
// A number whose commas group its thousands, where a member's value stands.
const GROUPED = /(?<=:[ \t]?)\d{1,3}(?:,\d{3})+(?![\d.])/y;
const URL = /[a-z]+:\/\/[^\s{}[\],"]*/y;

function wordEnd(text: string, start: number): number {
  for (const pattern of [URL, GROUPED]) {
    pattern.lastIndex = start;
    if (pattern.test(text)) return pattern.lastIndex;
  }
  WORD_END.lastIndex = start + 1;
  return WORD_END.exec(text)?.index ?? text.length;
}

function readToken(text: string, start: number): Pick<Token, 'kind' | 'end'> {
  const char = text.charAt(start);
  const placeholder = placeholderLengthAt(text, start);
  if (placeholder > 0) return { kind: 'word', end: start + placeholder };
  const punctuation = PUNCTUATION.find((mark) => mark === char) ?? FOREIGN_MARKS.get(char);
  if (punctuation) return { kind: punctuation, end: start + 1 };
  if (!isQuote(char)) return { kind: 'word', end: wordEnd(text, start) };
  const { end, closed } = readQuoted(text, start, { hasEscapes: true });
  return { kind: closed ? 'string' : 'unclosed string', end };
}

/** Splits text that is not strict JSON the way its author most likely meant it. */
export function tokenize(text: string): Tokens {
  const tokens: Token[] = [];
  const comments: Span[] = [];
  const oddSpaces: Span[] = [];
  let [line, indent, startsLine] = [0, 0, true];
  for (let start = 0; start < text.length;) {
    const char = text.charAt(start);
    let end = Math.max(start + 1, skipComment(text, start));
    if (char === '\n' || char === '\r') {
      [line, indent, startsLine] = [line + 1, 0, true];
    } else if (/\s/.test(char) || isOddSpace(char)) {
      if (startsLine) indent++;
      if (char !== ' ' && char !== '\t') oddSpaces.push({ start, end });
    } else if (skipComment(text, start) > start) {
      const previous = comments.at(-1);
      const continues = previous && previous.end > (tokens.at(-1)?.end ?? -1);
      if (continues) comments.pop();
      comments.push({ start: continues ? previous.start : start, end });
    } else {
      const token = readToken(text, start);
      end = token.end;
      tokens.push({ kind: token.kind, start, end, indent, line, startsLine });
      startsLine = false;
    }
    start = end;
  }
  return { tokens, comments, oddSpaces };
}
