import { insertEntries, insertEntry, removeEntry } from '../delimited';
import type { Edit } from '../document';
import { replace, type TextEdit } from '../text-edit';
import type { Span } from '../tree';
import { isTable, Verbatim } from '../value';
import { print, printMember } from './print';
import type { TextLayout } from './text-layout';

export function write(source: TextLayout, edit: Edit): TextEdit[] {
  const { style, isSpread } = source;
  switch (edit.op) {
    case 'set':
      return [replace(edit.node, print(edit.value, source.indentFor(edit.node.start), style))];
    case 'rename':
      return [replace(edit.member.keySpan, JSON.stringify(edit.key))];
    case 'insert': {
      const { object, after, key, value } = edit;
      const index = after ? object.members.indexOf(after) + 1 : 0;
      const member = (indent: string | undefined): string => printMember(key, value, indent, style);
      return insertEntry(source.listOf(object), index, member, isSpread);
    }
    case 'append': {
      const { array, values, index = array.items.length } = edit;
      const items = values.map((value) => (indent: string | undefined) => print(value, indent, style));
      return insertEntries(source.listOf(array), index, items, isSpread && values.some(isTable));
    }
    case 'enclose':
      return [];
    case 'remove':
      return removeEntry(source.listOf(edit.parent), edit.index);
    case 'splice':
      return [...edit.edits];
  }
}

/** A value as it is written, without the indentation of its place. */
export function copy(source: TextLayout, { start, end }: Span): Verbatim {
  const written = source.text.slice(start, end);
  return new Verbatim(written.replaceAll(`\n${source.indentFor(start) ?? ''}`, '\n'));
}
