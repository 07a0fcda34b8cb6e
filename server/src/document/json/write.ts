import { type Delimited, insertEntry, removeEntry } from '../delimited';
import type { Edit } from '../document';
import { indentAt, isOneLine } from '../layout';
import { replace, type TextEdit } from '../text-edit';
import type { ContainerNode } from '../tree';
import { isTable } from '../value';
import { print, printMember, styleOf } from './print';

export function delimited(text: string, node: ContainerNode): Delimited {
  const entries =
    node.type === 'array'
      ? node.items
      : node.members.map(({ keySpan, value }) => ({ start: keySpan.start, end: value.end }));
  return { text, span: node, entries };
}

const isSpread = (text: string): boolean =>
  !isOneLine(text, { start: 0, end: text.trimEnd().length }) || text.trim() === '{}';

/** The indentation for a value written at `offset`; none in a document that is all on one line. */
export const indentFor = (text: string, offset: number): string | undefined =>
  isSpread(text) ? indentAt(text, offset) : undefined;

export function write(text: string, edit: Edit): TextEdit[] {
  switch (edit.op) {
    case 'set': {
      const { node, value } = edit;
      const isScalar = typeof value !== 'object';
      return [
        replace(node, isScalar ? JSON.stringify(value) : print(value, indentFor(text, node.start), styleOf(text))),
      ];
    }
    case 'rename':
      return [replace(edit.member.keySpan, JSON.stringify(edit.key))];
    case 'insert': {
      const { object, after, key, value } = edit;
      const index = after ? object.members.indexOf(after) + 1 : 0;
      const member = (indent: string | undefined): string => printMember(key, value, indent, styleOf(text));
      return insertEntry(delimited(text, object), index, member, isSpread(text));
    }
    case 'append': {
      const { array, value } = edit;
      const item = (indent: string | undefined): string => print(value, indent, styleOf(text));
      return insertEntry(delimited(text, array), array.items.length, item, isSpread(text) && isTable(value));
    }
    case 'remove':
      return removeEntry(delimited(text, edit.parent), edit.index);
    case 'splice':
      return [...edit.edits];
  }
}
