import { isInComment } from '../comments';
import { emptyAt, isEditing, isInside, isTyping } from '../cursor';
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
import { print, printMember } from './print';
import type { TextLayout } from './text-layout';

function valueCursor(source: TextLayout, parent: ContainerNode, key: Key, span: Span, entry: Span): ValueCursor {
  return {
    at: 'value',
    span,
    parent,
    key,
    write: (value, mark) =>
      withCommas(source.listOf(parent), entry, print(value, source.indentFor(span.start), { ...source.style, mark })),
  };
}

function keyCursor(source: TextLayout, owner: ObjectNode, span: Span, member?: Member): KeyCursor {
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
            source.listOf(owner),
            span,
            printMember(key, value, source.indentFor(span.start), { ...source.style, mark }),
          ),
  };
}

function inObject(source: TextLayout, object: ObjectNode, offset: number): Cursor | undefined {
  const { text } = source;
  const member = object.members.findLast(({ keySpan }) => keySpan.start < offset);
  if (!member) return isInComment(text, object.start, offset) ? undefined : keyCursor(source, object, emptyAt(offset));
  const { key, keySpan, value } = member;
  if (isTyping(text, keySpan, offset)) return keyCursor(source, object, keySpan, member);
  if (isInside(text, value, offset)) return cursorIn(source, value, offset);

  const isAwaited = value.start === value.end && value.start > keySpan.end && offset >= value.start;
  if (isAwaited && text.slice(value.start, offset).trim() === '') {
    return valueCursor(source, object, key, emptyAt(offset), { start: keySpan.start, end: offset });
  }
  if (!isContainer(value) && value.start < value.end && isEditing(text, value, offset)) {
    return valueCursor(source, object, key, value, { start: keySpan.start, end: value.end });
  }
  if (offset <= value.end || isInComment(text, value.end, offset)) return undefined;
  return keyCursor(source, object, emptyAt(offset));
}

function inArray(source: TextLayout, array: ArrayNode, offset: number): Cursor | undefined {
  const { text } = source;
  const index = array.items.findLastIndex((item) => item.start < offset);
  const item = array.items[index];
  if (item && isInside(text, item, offset)) return cursorIn(source, item, offset);
  if (item && !isContainer(item) && isTyping(text, item, offset)) return valueCursor(source, array, index, item, item);
  if ((item && touches(item, offset)) || isInComment(text, item?.end ?? array.start, offset)) return undefined;
  return valueCursor(source, array, array.items.length, emptyAt(offset), emptyAt(offset));
}

export function cursorIn(source: TextLayout, node: Node, offset: number): Cursor | undefined {
  if (!isInside(source.text, node, offset)) return undefined;
  if (node.type === 'object') return inObject(source, node, offset);
  return node.type === 'array' ? inArray(source, node, offset) : undefined;
}
