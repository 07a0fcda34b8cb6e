import { lineBreakOf } from '../layout';
import { replace, type TextEdit } from '../text-edit';
import type { Span } from '../tree';

// Lays a valid TOML text out anew. It changes only the white space between tokens.

const TOKEN =
  /"{3}(?:\\[^]|[^\\])*?"{3,5}|'{3}[^]*?'{3,5}|"(?:\\[^]|[^"\\])*"|'[^']*'|#(?:[^\r\n]*[^ \t\r\n])?|[[\]{}=,]|[^ \t\r\n[\]{}=,#"']+/g;

interface Token extends Span {
  readonly text: string;
  /** The white space before it. */
  readonly gap: string;
  /** How many lists are open around it. */
  readonly depth: number;
}

function tokensOf(source: string): Token[] {
  let [end, depth] = [0, 0];
  return Array.from(source.matchAll(TOKEN), ({ 0: text, index: start }) => {
    const gap = source.slice(end, start);
    end = start + text.length;
    return { text, start, end, gap, depth: text === '[' ? depth++ : text === ']' ? --depth : depth };
  });
}

const isComment = ({ text }: Token): boolean => text.startsWith('#');
const breaksIn = (gap: string): number => gap.split('\n').length - 1;

function spaceBetween(before: Token, token: Token): string {
  // The comments at the ends of several lines are often aligned.
  if (isComment(token)) return token.gap || ' ';
  const isTight = before.text === '[' || [']', ','].includes(token.text) || (before.text === '{' && token.text === '}');
  return isTight || before.text.endsWith('.') || token.text.startsWith('.') ? '' : ' ';
}

/** The first token of each table: its header, or the comments directly above that. */
function tableStarts(tokens: readonly Token[]): Set<Token> {
  const starts = new Set<Token>();
  let first: Token | undefined;
  for (const [index, token] of tokens.entries()) {
    const breaks = index === 0 ? 2 : breaksIn(token.gap);
    if (breaks > 1 || !first) first = breaks > 0 ? token : undefined;
    if (first && breaks > 0 && token.text === '[' && token.depth === 0) starts.add(first);
    if (!isComment(token)) first = undefined;
  }
  return starts;
}

/** `unit` indents the items of a list. */
export function layOut(source: string, unit: string): TextEdit[] {
  const tokens = tokensOf(source);
  const [lineBreak, starts] = [lineBreakOf(source), tableStarts(tokens)];
  const gaps = tokens.map((token, index) => {
    const before = tokens[index - 1];
    const breaks = starts.has(token) ? 2 : Math.min(2, breaksIn(token.gap));
    const text = !before
      ? ''
      : breaks > 0
        ? lineBreak.repeat(breaks) + unit.repeat(token.depth)
        : spaceBetween(before, token);
    return replace({ start: token.start - token.gap.length, end: token.start }, text);
  });
  const last = tokens.at(-1);
  const ending = replace({ start: last?.end ?? 0, end: source.length }, last ? lineBreak : '');
  return [...gaps, ending].filter(({ start, end, text }) => source.slice(start, end) !== text);
}
