import { insertEntries, removeEntry } from '../delimited';
import type { Edit } from '../document';
import { lineEnd, lineStart, nextLineStart } from '../layout';
import { replace, type TextEdit } from '../text-edit';
import type { ArrayNode, Member, Span } from '../tree';
import { unmarked, Verbatim } from '../value';
import { enclose, insert } from './insert';
import { print, printKey, printString } from './print';
import { mentions, pairsIn, type ParsedToml, type Statement } from './statement';

const sourceOf = (text: string, span: Span | undefined): string => (span ? text.slice(span.start, span.end) : '');

function removeStatement(source: ParsedToml, statement: Statement): TextEdit[] {
  const { text } = source;
  if (statement.kind === 'pair' && statement.isInline) {
    const entries = pairsIn(source, statement.table);
    return removeEntry({ text, span: statement.table, entries }, entries.indexOf(statement));
  }
  const last = (statement.kind === 'header' && pairsIn(source, statement.table).at(-1)) || statement;
  return [replace({ start: lineStart(text, statement.start), end: nextLineStart(text, last.end) }, '')];
}

function removeMember(source: ParsedToml, member: Member | undefined): TextEdit[] {
  const edits = source.statements
    .filter((statement) => mentions(statement, member))
    .flatMap((statement) => removeStatement(source, statement));
  // Two neighbours in an inline table would both delete the comma between them.
  return edits.map((edit, index) => ({
    ...edit,
    start: Math.min(edit.end, Math.max(edit.start, edits[index - 1]?.end ?? 0)),
  }));
}

function removeItem(source: ParsedToml, array: ArrayNode, index: number): TextEdit[] {
  const header = source.statements.find(({ kind, table }) => kind === 'header' && table === array.items[index]);
  return header
    ? removeStatement(source, header)
    : removeEntry({ text: source.text, span: array, entries: array.items }, index);
}

function rename({ text, statements }: ParsedToml, member: Member, name: string): TextEdit[] {
  return statements
    .flatMap(({ keys }) => keys.filter((key) => key.member === member))
    .map((key) =>
      replace(key, /["']/.test(text.charAt(key.start)) ? printString(name, unmarked, text[key.start]) : printKey(name)),
    );
}

export function write(source: ParsedToml, edit: Edit): TextEdit[] {
  const { text } = source;
  switch (edit.op) {
    case 'set':
      return [replace(edit.node, print(edit.value, unmarked, sourceOf(text, edit.node)))];
    case 'rename':
      return rename(source, edit.member, edit.key);
    case 'insert':
      return insert(source, edit);
    case 'append': {
      const { array, values, index = array.items.length } = edit;
      const items = values.map((value) => () => print(value, unmarked, sourceOf(text, array.items.at(-1))));
      return insertEntries({ text, span: array, entries: array.items }, index, items, false);
    }
    case 'enclose':
      return enclose(source, edit);
    case 'remove':
      return edit.parent.type === 'array'
        ? removeItem(source, edit.parent, edit.index)
        : removeMember(source, edit.parent.members[edit.index]);
    case 'splice':
      return [...edit.edits];
  }
}

export function copy({ text, statements }: ParsedToml, member: Member): Verbatim | undefined {
  const pair = statements.find((statement) => statement.kind === 'pair' && statement.value === member.value);
  if (pair?.kind !== 'pair') return undefined;
  const comment = pair.isInline ? '' : text.slice(pair.end, lineEnd(text, pair.end)).trimEnd();
  return new Verbatim(sourceOf(text, member.value), comment);
}
