import type { Span } from './tree';

export interface TextEdit extends Span {
  readonly text: string;
}

export const insertAt = (offset: number, text: string): TextEdit => ({ start: offset, end: offset, text });

export const replace = ({ start, end }: Span, text: string): TextEdit => ({ start, end, text });

/** Insertions at one offset keep the order that they were given in. */
export const inOrder = (edits: readonly TextEdit[]): TextEdit[] =>
  edits.toSorted((a, b) => a.start - b.start || a.end - b.end);

export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of inOrder(edits)) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

/** The one edit that spans everything in which two texts differ. */
export function difference(before: string, after: string): TextEdit {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && before[start] === after[start]) start++;
  let tail = 0;
  while (tail < shortest - start && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) };
}
