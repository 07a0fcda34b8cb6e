import { isInComment } from '../comments';
import { emptyAt, isInside, isTyping } from '../cursor';
import { withCommas } from '../delimited';
import type { Cursor, KeyCursor, ValueCursor } from '../document';
import {
  type ArrayNode,
  type ContainerNode,
  isContainer,
  type Key,
  type Member,
  type Node,
  type ObjectNode,
  type Span,
  touches,
} from '../tree';
import { print, printMember, styleOf } from './print';
import { delimited, indentFor } from './write';

function valueCursor(text: string, parent: ContainerNode, key: Key, span: Span, entry: Span): ValueCursor {
  return {
    at: 'value',
    span,
    parent,
    key,
    write: (value, mark) =>
      withCommas(delimited(text, parent), entry, print(value, indentFor(text, span.start), styleOf(text, mark))),
  };
}

function keyCursor(text: string, owner: ObjectNode, span: Span, member?: Member): KeyCursor {
  const hasColon = member !== undefined && member.value.end > span.end;
  return {
    at: 'key',
    span,
    owner,
    member,
    write: (key, value, mark) =>
      hasColon
        ? { text: JSON.stringify(key), extraEdits: [] }
        : withCommas(
            delimited(text, owner),
            span,
            printMember(key, value, indentFor(text, span.start), styleOf(text, mark)),
          ),
  };
}

function inObject(text: string, object: ObjectNode, offset: number): Cursor | undefined {
  const member = object.members.findLast(({ keySpan }) => keySpan.start <= offset);
  if (!member) return isInComment(text, object.start, offset) ? undefined : keyCursor(text, object, emptyAt(offset));
  const { key, keySpan, value } = member;
  if (isTyping(text, keySpan, offset)) return keyCursor(text, object, keySpan, member);
  if (isInside(text, value, offset)) return cursorIn(text, value, offset);

  const isAwaited = value.start === value.end && value.start > keySpan.end && offset >= value.start;
  if (isAwaited && text.slice(value.start, offset).trim() === '') {
    return valueCursor(text, object, key, emptyAt(offset), { start: keySpan.start, end: offset });
  }
  if (!isContainer(value) && value.start < value.end && isTyping(text, value, offset)) {
    return valueCursor(text, object, key, value, { start: keySpan.start, end: value.end });
  }
  if (offset <= value.end || isInComment(text, value.end, offset)) return undefined;
  return keyCursor(text, object, emptyAt(offset));
}

function inArray(text: string, array: ArrayNode, offset: number): Cursor | undefined {
  const index = array.items.findLastIndex((item) => item.start <= offset);
  const item = array.items[index];
  if (item && isInside(text, item, offset)) return cursorIn(text, item, offset);
  if (item && !isContainer(item) && isTyping(text, item, offset)) return valueCursor(text, array, index, item, item);
  if ((item && touches(item, offset)) || isInComment(text, item?.end ?? array.start, offset)) return undefined;
  return valueCursor(text, array, array.items.length, emptyAt(offset), emptyAt(offset));
}

export function cursorIn(text: string, node: Node, offset: number): Cursor | undefined {
  if (!isInside(text, node, offset)) return undefined;
  if (node.type === 'object') return inObject(text, node, offset);
  return node.type === 'array' ? inArray(text, node, offset) : undefined;
}
