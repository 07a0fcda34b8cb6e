import { insertEntry } from '../delimited';
import type { EncloseEdit, InsertEdit } from '../document';
import { indentAt, lineBreakOf, lineEnd, lineStart } from '../layout';
import { insertAt, type TextEdit } from '../text-edit';
import type { Member, ObjectNode } from '../tree';
import { isTable, unmarked, Verbatim } from '../value';
import { printKey, printPair, printSection } from './print';
import { mentions, type Pair, pairsIn, type ParsedToml, type Statement } from './statement';

const lineAfter = (text: string, statement: Statement, line: string): TextEdit =>
  insertAt(lineEnd(text, statement.end), lineBreakOf(text) + line);

/** Where a statement's line starts, or the comments directly above it unless they head the file. */
function startWithComments(text: string, statement: Statement): number {
  const own = lineStart(text, statement.start);
  let start = own;
  while (start > 0) {
    const above = lineStart(text, start - (text.startsWith('\r\n', start - 2) ? 2 : 1));
    if (!text.slice(above, start).trimStart().startsWith('#')) return start;
    start = above;
  }
  return own;
}

function insertSection(source: ParsedToml, lines: readonly string[], after: Statement | undefined): TextEdit {
  const { text, root, statements } = source;
  const lineBreak = lineBreakOf(text);
  const section = lines.join(lineBreak);
  // A header owns every pair below it, so it may only be inserted where a section ends.
  const last = pairsIn(source, after?.table ?? root).at(-1) ?? after;
  if (last) return lineAfter(text, last, lineBreak + section);
  if (statements[0]) return insertAt(startWithComments(text, statements[0]), section + lineBreak + lineBreak);
  const gap = text.trim() === '' ? '' : lineBreak.repeat(text.endsWith('\n') ? 1 : 2);
  return insertAt(text.length, gap + section + lineBreak);
}

function pathTo({ statements }: ParsedToml, table: ObjectNode): string[] {
  const keys = statements.find((statement) => statement.keys.some(({ owner }) => owner === table))?.keys ?? [];
  const depth = keys.findIndex(({ owner }) => owner === table);
  return keys.slice(0, depth).map(({ name }) => name);
}

function insertBeside(
  source: ParsedToml,
  anchor: Pair,
  isAfter: boolean,
  { object, key, value }: InsertEdit,
): TextEdit[] {
  const { text } = source;
  const dottedPrefix = text.slice(anchor.start, anchor.keys.find(({ owner }) => owner === object)?.start);
  const pair = dottedPrefix + printPair(key, value, unmarked);
  if (anchor.isInline) {
    const entries = pairsIn(source, anchor.table);
    return insertEntry(
      { text, span: anchor.table, entries },
      entries.indexOf(anchor) + Number(isAfter),
      () => pair,
      false,
    );
  }
  const line = indentAt(text, anchor.start) + pair + (value instanceof Verbatim ? value.trailingComment : '');
  return [
    isAfter ? lineAfter(text, anchor, line) : insertAt(startWithComments(text, anchor), line + lineBreakOf(text)),
  ];
}

export function insert(source: ParsedToml, edit: InsertEdit): TextEdit[] {
  const { text, root, statements, inlineTables } = source;
  const { object, after, key, value } = edit;
  if (object === root && isTable(value)) {
    const last = statements.findLast((statement) => mentions(statement, after));
    return [insertSection(source, printSection([key], value, unmarked), last)];
  }

  const siblings = statements.filter(
    (statement): statement is Pair => statement.kind === 'pair' && statement.keys.some(({ owner }) => owner === object),
  );
  const previous = after && (siblings.findLast((pair) => mentions(pair, after)) ?? siblings.at(-1));
  const anchor = previous ?? siblings[0];
  if (anchor) return insertBeside(source, anchor, previous !== undefined, edit);

  const pair = printPair(key, value, unmarked);
  if (inlineTables.has(object)) return insertEntry({ text, span: object, entries: [] }, 0, () => ` ${pair} `, false);
  if (object === root) return [insertAt(0, pair + lineBreakOf(text))];
  const header = statements.find((statement) => statement.kind === 'header' && statement.table === object);
  if (header) return [lineAfter(text, header, pair + (value instanceof Verbatim ? value.trailingComment : ''))];
  const last = statements.findLast((statement) => statement.kind === 'header');
  return [insertSection(source, printSection(pathTo(source, object), { [key]: value }, unmarked), last)];
}

/** A header owns every pair below it, so it is inserted only if all of them belong to it. */
export function enclose(source: ParsedToml, { object, first, members, key }: EncloseEdit): TextEdit[] {
  const { text } = source;
  const pairs = pairsIn(source, object).filter(({ start }) => start >= first.keySpan.start);
  const [top] = pairs;
  const movable = new Set<Member | undefined>(members);
  if (!top || top.isInline || !pairs.every(({ keys }) => movable.has(keys[0]?.member))) return [];
  const start = lineStart(text, top.start);
  const isSetOff = /(?:^|\n\s*\n|#.*\s*)$/.test(text.slice(Math.max(0, start - 200), start));
  return [insertAt(start, `${isSetOff ? '' : lineBreakOf(text)}[${printKey(key)}]${lineBreakOf(text)}`)];
}
