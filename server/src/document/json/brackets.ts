// Looks at the nesting of a text without building anything.
import { applyEdits, type TextEdit } from '../text-edit';
import { MAX_DEPTH, type Span } from '../tree';

const MAX_SKIMMED_MEMBER = 64 * 1024;

/** Calls `visit` at each bracket outside a string, with the depth inside that bracket. */
function forEachBracket(text: string, visit: (offset: number, depth: number, opens: boolean) => void): void {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const char = text[at];
    if (char === '\\') at++;
    else if (char === '"') inString = !inString;
    else if (inString) inString = char !== '\n';
    else if (char === '{' || char === '[') visit(at, ++depth, true);
    else if (char === '}' || char === ']') visit(at, depth--, false);
  }
}

/** The first bracket that opens a level past the limit. */
export function firstTooDeep(text: string): Span | undefined {
  // Few texts have even that many brackets, and counting them is far quicker.
  if (text.split(/[[{]/, MAX_DEPTH + 1).length <= MAX_DEPTH) return undefined;
  let start: number | undefined;
  forEachBracket(text, (offset, depth) => (start ??= depth > MAX_DEPTH ? offset : undefined));
  return start === undefined ? undefined : { start, end: start + 1 };
}

/** Empties the top-level members that hold bulk data. A file with a list at the top is never a manifest. */
export function skim(text: string): string {
  if (text.length <= MAX_SKIMMED_MEMBER) return text;
  if (text.trimStart().startsWith('[')) return '[]';
  const cuts: TextEdit[] = [];
  let start: number | undefined;
  const cut = (end: number): void => {
    if (start !== undefined && end - start > MAX_SKIMMED_MEMBER) cuts.push({ start, end, text: '' });
    start = undefined;
  };
  forEachBracket(text, (offset, depth, opens) => {
    if (depth === 2 && opens) start = offset + 1;
    else if (depth === 2) cut(offset);
  });
  cut(text.length);
  return applyEdits(text, cuts);
}
