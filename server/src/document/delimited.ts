// Edits to a bracketed, comma-separated list: a JSON object or array, a TOML array or inline table.
import { skipComment } from './comments';
import {
  endsLine,
  indentAt,
  indentUnitOf,
  isOneLine,
  lineBreakOf,
  lineEnd,
  skipBlanks,
  skipBlanksBack,
  startsLine,
  withSurroundingBlanks,
} from './layout';
import { insertAt, replace, type TextEdit } from './text-edit';
import type { Span } from './tree';

export interface Delimited {
  readonly text: string;
  /** From the opening bracket to the closing one. */
  readonly span: Span;
  readonly entries: readonly Span[];
}

/** Writes an entry: at this indentation where it has a line of its own, else on one line. */
export type EntryWriter = (indent: string | undefined) => string;

function commaBetween(text: string, from: number, to: number): number | undefined {
  for (let at = from; at < to; at = Math.max(at + 1, skipComment(text, at))) {
    if (text[at] === ',') return at;
  }
  return undefined;
}

function commaAfter({ text, span, entries }: Delimited, index: number): number | undefined {
  const entry = entries[index];
  return entry && commaBetween(text, entry.end, entries[index + 1]?.start ?? span.end);
}

/** The end of the line, if nothing but a comment stands between `offset` and it. */
function freeLineEnd(text: string, offset: number): number | undefined {
  const end = skipComment(text, skipBlanks(text, offset));
  return endsLine(text, end) ? lineEnd(text, end) : undefined;
}

function fillEmpty({ text, span }: Delimited, write: EntryWriter, ownLine: boolean): TextEdit[] {
  const inside = { start: span.start + 1, end: Math.max(span.start + 1, span.end - 1) };
  const outer = indentAt(text, span.start);
  const indent = outer + indentUnitOf(text);
  const line = lineBreakOf(text) + indent + write(indent);
  if (!isOneLine(text, span)) return [insertAt(freeLineEnd(text, inside.start) ?? inside.start, line)];
  const blanks = { start: inside.start, end: skipBlanks(text, inside.start) };
  return [replace(blanks, ownLine ? line + lineBreakOf(text) + outer : write(undefined))];
}

/** The blanks that this document puts after a comma within a line. */
function gapAfterComma(list: Delimited): string {
  const comma = commaAfter(list, 0);
  if (comma !== undefined && list.entries.length > 1) return list.text[comma + 1] === ' ' ? ' ' : '';
  return /[,:=] /.test(list.text) ? ' ' : '';
}

/** `ownLine` is the layout for a list that is empty so far; any other list shows its own. */
export function insertEntry(list: Delimited, index: number, write: EntryWriter, ownLine: boolean): TextEdit[] {
  const { text, span, entries } = list;
  const neighbour = entries[Math.max(0, index - 1)];
  if (!neighbour) return fillEmpty(list, write, ownLine);

  const indent = startsLine(text, neighbour.start) ? indentAt(text, neighbour.start) : undefined;
  const gap = indent === undefined ? gapAfterComma(list) : lineBreakOf(text) + indent;
  const entry = write(indent);
  if (index === 0) {
    const opening = indent === undefined ? undefined : freeLineEnd(text, span.start + 1);
    return [opening ? insertAt(opening, `${gap}${entry},`) : insertAt(neighbour.start, `${entry},${gap}`)];
  }

  const comma = commaAfter(list, index - 1);
  const end = indent === undefined ? undefined : freeLineEnd(text, comma === undefined ? neighbour.end : comma + 1);
  if (end === undefined || (end === neighbour.end && comma === undefined)) {
    return [insertAt(neighbour.end, `,${gap}${entry}`)];
  }
  return comma === undefined
    ? [insertAt(neighbour.end, ','), insertAt(end, gap + entry)]
    : [insertAt(end, `${gap}${entry},`)];
}

/** As `insertEntry`, for several that follow each other. */
export function insertEntries(
  list: Delimited,
  index: number,
  writers: readonly EntryWriter[],
  ownLine: boolean,
): TextEdit[] {
  const gap = (indent: string | undefined): string =>
    indent === undefined ? gapAfterComma(list) : lineBreakOf(list.text) + indent;
  const writeAll: EntryWriter = (indent) => writers.map((write) => write(indent)).join(`,${gap(indent)}`);
  return writers.length > 0 ? insertEntry(list, index, writeAll, ownLine) : [];
}

export function removeEntry(list: Delimited, index: number): TextEdit[] {
  const { text, entries } = list;
  const entry = entries[index];
  if (!entry) return [];
  const own = commaAfter(list, index);
  const erase = (span: Span): TextEdit => replace(withSurroundingBlanks(text, span), '');
  const eraseComma = (at: number): TextEdit => replace({ start: at, end: at + 1 }, '');
  if (own !== undefined) {
    const adjoins = skipBlanks(text, entry.end) === own;
    return adjoins ? [erase({ start: entry.start, end: own + 1 })] : [erase(entry), eraseComma(own)];
  }
  const previous = commaAfter(list, index - 1);
  if (previous === undefined) return [erase(entry)];
  const adjoins = skipBlanksBack(text, entry.start) === previous + 1;
  return adjoins ? [replace({ start: previous, end: entry.end }, '')] : [eraseComma(previous), erase(entry)];
}

/** Surrounds an entry that is written over `span` with the commas that it lacks. */
export function withCommas(list: Delimited, span: Span, entry: string): { text: string; extraEdits: TextEdit[] } {
  const { text, entries } = list;
  const before = entries.findLast(({ start, end }) => start < end && end <= span.start);
  const after = entries.find(({ start, end }) => start < end && start >= span.end);
  const gap = startsLine(text, span.start) ? lineBreakOf(text) + indentAt(text, span.start) : gapAfterComma(list);
  const lacksComma = after && commaBetween(text, span.end, after.start) === undefined;
  const tail = lacksComma ? `,${after.start === span.end ? gap : ''}` : '';
  if (!before || commaBetween(text, before.end, span.start) !== undefined) {
    return { text: entry + tail, extraEdits: [] };
  }
  return before.end === span.start
    ? { text: `, ${entry}${tail}`, extraEdits: [] }
    : { text: entry + tail, extraEdits: [insertAt(before.end, ',')] };
}
