import { skipComment } from '../comments';
import { isQuote, readQuoted } from '../quotes';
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
const ODD_SPACE = /[\s\u200b\u2060]/;
const WORD_END = /[\s{}[\]:,"]|\/[/*]|$/g;
const URL = /[a-z]+:\/\/[^\s{}[\],"]*/y;

function wordEnd(text: string, start: number): number {
  URL.lastIndex = start;
  if (URL.test(text)) return URL.lastIndex;
  WORD_END.lastIndex = start + 1;
  return WORD_END.exec(text)?.index ?? text.length;
}

function readToken(text: string, start: number): Pick<Token, 'kind' | 'end'> {
  const char = text.charAt(start);
  const punctuation = PUNCTUATION.find((mark) => mark === char);
  if (punctuation) return { kind: punctuation, end: start + 1 };
  if (!isQuote(char)) return { kind: 'word', end: wordEnd(text, start) };
  const { end, closed } = readQuoted(text, start, true);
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
    } else if (ODD_SPACE.test(char)) {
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
