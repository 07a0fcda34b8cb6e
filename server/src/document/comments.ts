import { lineEnd } from './layout';

/** Where the comment that starts at `offset` ends; `offset` itself where none starts there. */
export function skipComment(text: string, offset: number): number {
  if (text[offset] === '#' || text.startsWith('//', offset)) return lineEnd(text, offset);
  if (!text.startsWith('/*', offset)) return offset;
  const close = text.indexOf('*/', offset + 2);
  return close < 0 ? text.length : close + 2;
}

export function isInComment(text: string, from: number, offset: number): boolean {
  for (let at = from; at < offset; at++) {
    const end = skipComment(text, at);
    if (end === at) continue;
    if (offset < end || (offset === end && !text.startsWith('/*', at))) return true;
    at = end - 1;
  }
  return false;
}
