import type { Span } from './tree';

const isLineBreak = (char: string | undefined): boolean => char === '\n' || char === '\r';
const isBlank = (char: string | undefined): boolean => char === ' ' || char === '\t';

export function lineStart(text: string, offset: number): number {
  while (offset > 0 && !isLineBreak(text[offset - 1])) offset--;
  return offset;
}

export function lineEnd(text: string, offset: number): number {
  while (offset < text.length && !isLineBreak(text[offset])) offset++;
  return offset;
}

export function nextLineStart(text: string, offset: number): number {
  const end = lineEnd(text, offset);
  return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
}

export function skipBlanks(text: string, offset: number): number {
  while (isBlank(text[offset])) offset++;
  return offset;
}

export function skipBlanksBack(text: string, offset: number): number {
  while (isBlank(text[offset - 1])) offset--;
  return offset;
}

export function startsLine(text: string, offset: number): boolean {
  const start = skipBlanksBack(text, offset);
  return start === 0 || isLineBreak(text[start - 1]);
}

export function endsLine(text: string, offset: number): boolean {
  const end = skipBlanks(text, offset);
  return end === text.length || isLineBreak(text[end]);
}

export function isOneLine(text: string, { start, end }: Span): boolean {
  for (let offset = start; offset < end; offset++) if (isLineBreak(text[offset])) return false;
  return true;
}

export function indentAt(text: string, offset: number): string {
  const start = lineStart(text, offset);
  return text.slice(start, skipBlanks(text, start));
}

export const lineBreakOf = (text: string): string => /\r\n|\n|\r/.exec(text)?.[0] ?? '\n';

export const indentUnitOf = (text: string): string => /^[ \t]+(?=["[{\w])/m.exec(text)?.[0] ?? '  ';

/** The span to delete so that neither an empty line nor stray blanks stay behind. */
export function withSurroundingBlanks(text: string, { start, end }: Span): Span {
  if (!endsLine(text, end)) return { start, end: skipBlanks(text, end) };
  return {
    start: skipBlanksBack(text, start),
    end: startsLine(text, start) ? nextLineStart(text, end) : end,
  };
}
