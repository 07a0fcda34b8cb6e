import { isInComment } from '../comments';
import { emptyAt, isEditing, isInside, isTyping } from '../cursor';
import { type Delimited, withCommas } from '../delimited';
import type { Cursor, Insertion, KeyCursor, ValueCursor } from '../document';
import { endsLine, indentAt, lineBreakOf, skipBlanks, startsLine } from '../layout';
import {
  type ArrayNode,
  type ContainerNode,
  isContainer,
  type Key,
  type ObjectNode,
  type Span,
  touches,
} from '../tree';
import { isTable, type Marker, type Value } from '../value';
import { print, printKey, printPair, printPairs, printSection } from './print';
import { type Header, type KeyPart, type Pair, pairsIn, type ParsedToml, type Statement } from './statement';

const alone = (text: string): Insertion => ({ text, extraEdits: [] });

const inlineList = (source: ParsedToml, table: ObjectNode): Delimited => ({
  text: source.text,
  span: table,
  entries: pairsIn(source, table),
});

function valueCursor(text: string, parent: ContainerNode, key: Key, span: Span): ValueCursor {
  const write = (value: Value, mark: Marker): Insertion => {
    const printed = print(value, mark, text.slice(span.start, Math.min(span.end, span.start + 1)));
    return parent.type === 'array'
      ? withCommas({ text, span: parent, entries: parent.items }, span, printed)
      : alone(printed);
  };
  return { at: 'value', span, parent, key, write };
}

function inHeader(source: ParsedToml, header: Header, part: KeyPart): KeyCursor {
  const isLast = part === header.keys.at(-1);
  const isEmpty = isLast && pairsIn(source, header.table).length === 0 && endsLine(source.text, header.end);
  return {
    at: 'key',
    span: isEmpty ? { start: part.start, end: Math.max(part.end, header.end) } : part,
    owner: part.owner,
    member: part.member?.keySpan.start === part.start ? part.member : undefined,
    write(key, value, mark) {
      // `[[` opens a list of tables, which a table is not.
      if (!isTable(value) || source.text.startsWith('[[', header.start)) return undefined;
      if (!isEmpty) return alone(printKey(key));
      return alone([`${printKey(key)}]`, ...printPairs(value, mark)].join(lineBreakOf(source.text)));
    },
  };
}

/** Where a whole statement can be written: a key of this section, or a new table if the section ends here. */
function atStatement(source: ParsedToml, table: ObjectNode, span: Span, member?: KeyPart['member']): KeyCursor[] {
  const lineBreak = lineBreakOf(source.text);
  const isInFront = span.start === span.end && !endsLine(source.text, span.end);
  const ownLines = (lines: readonly string[]): Insertion =>
    alone(lines.join(lineBreak) + (isInFront ? lineBreak + indentAt(source.text, span.start) : ''));
  const endsSection = pairsIn(source, table).every(({ start }) => start < span.end);
  const section = (key: string, value: Value, mark: Marker): Insertion | undefined =>
    endsSection && isTable(value) ? ownLines(printSection([key], value, mark)) : undefined;
  const pair = (key: string, value: Value, mark: Marker): Insertion => ownLines([printPair(key, value, mark)]);
  const cursor = { at: 'key', span, member } as const;
  if (table === source.root) {
    return [{ ...cursor, owner: table, write: (...entry) => section(...entry) ?? pair(...entry) }];
  }
  return [
    { ...cursor, owner: table, write: pair },
    { ...cursor, owner: source.root, write: section },
  ];
}

function inKey(source: ParsedToml, pair: Pair, part: KeyPart): KeyCursor[] {
  const isWhole = pair.afterEquals === undefined && part === pair.keys.at(-1);
  const member = part.member?.keySpan.start === part.start ? part.member : undefined;
  if (isWhole && !pair.isInline && pair.keys.length === 1) return atStatement(source, pair.table, part, member);
  const write = (key: string, value: Value, mark: Marker): Insertion => {
    if (!isWhole) return alone(printKey(key));
    const printed = printPair(key, value, mark);
    return pair.isInline ? withCommas(inlineList(source, pair.table), pair, printed) : alone(printed);
  };
  return [{ at: 'key', span: part, owner: part.owner, member, write }];
}

function inList(source: ParsedToml, list: ArrayNode | ObjectNode, offset: number): Cursor[] {
  const { text } = source;
  const span = emptyAt(offset);
  if (list.type === 'object') {
    const write: KeyCursor['write'] = (key, value, mark) =>
      withCommas(inlineList(source, list), span, printPair(key, value, mark));
    return [{ at: 'key', span, owner: list, member: undefined, write }];
  }
  const index = list.items.findLastIndex((item) => item.start < offset);
  const item = list.items[index];
  if (item && isContainer(item) && isInside(text, item, offset)) return inList(source, item, offset);
  if (item && !isContainer(item) && isTyping(text, item, offset)) return [valueCursor(text, list, index, item)];
  if ((item && touches(item, offset)) || isInComment(text, item?.end ?? list.start, offset)) return [];
  return [valueCursor(text, list, list.items.length, span)];
}

function inValue(source: ParsedToml, { keys, value }: Pair, offset: number): Cursor[] {
  const { text } = source;
  const key = keys.at(-1);
  if (isContainer(value)) return isInside(text, value, offset) ? inList(source, value, offset) : [];
  if (key && value.start === value.end) return [valueCursor(text, key.owner, key.name, emptyAt(offset))];
  return key && isEditing(text, value, offset) ? [valueCursor(text, key.owner, key.name, value)] : [];
}

export function cursorsAt(source: ParsedToml, offset: number): Cursor[] {
  const { text, statements } = source;
  const inOpenList = (statement: Statement): boolean =>
    statement.kind === 'pair' && isInside(text, statement.value, offset) && !startsLine(text, offset);
  const current = statements.findLast(
    (statement) => (statement.start < offset && offset <= statement.end) || inOpenList(statement),
  );
  if (!current) {
    if (!startsLine(text, offset) || text[skipBlanks(text, offset)] === '#') return [];
    const header = statements.findLast(({ kind, start }) => kind === 'header' && start < offset);
    return atStatement(source, header?.table ?? source.root, emptyAt(offset));
  }
  const part = current.keys.find((key) => isEditing(text, key, offset));
  if (current.kind === 'header') return part ? [inHeader(source, current, part)] : [];
  if (part) return inKey(source, current, part);
  return offset >= (current.afterEquals ?? Infinity) ? inValue(source, current, offset) : [];
}
