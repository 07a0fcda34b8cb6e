import { indentUnitOf, lineBreakOf } from '../layout';
import { isList, isTable, type Marker, unmarked, type Value, Verbatim } from '../value';

export interface Style {
  readonly lineBreak: string;
  readonly unit: string;
  /** What follows a colon, and a comma within a line. */
  readonly space: string;
  readonly mark: Marker;
}

export const styleOf = (text: string, mark: Marker = unmarked): Style => ({
  lineBreak: lineBreakOf(text),
  unit: indentUnitOf(text),
  space: text.includes('":') && !text.includes('": ') ? '' : ' ',
  mark,
});

export const printMember = (key: string, value: Value, indent: string | undefined, style: Style): string =>
  `${JSON.stringify(key)}:${style.space}${print(value, indent, style)}`;

function enclose(brackets: string, entries: string[], indent: string | undefined, style: Style): string {
  const [open, close] = [brackets.charAt(0), brackets.charAt(1)];
  // An empty object in a snippet is about to get members, each on a line.
  const awaitsMembers = open === '{' && indent !== undefined && style.mark !== unmarked;
  if (entries.length === 0) {
    return awaitsMembers ? enclose(brackets, [style.mark('')], indent, style) : open + style.mark('') + close;
  }
  if (indent === undefined) return open + entries.join(`,${style.space}`) + close;
  const lines = entries.map((entry) => style.lineBreak + indent + style.unit + entry);
  return open + lines.join(',') + style.lineBreak + indent + close;
}

/** With an `indent`, objects are spread over lines; without one, all is on one line. */
export function print(value: Value, indent: string | undefined, style: Style): string {
  if (value instanceof Verbatim) return value.source.replaceAll('\n', `\n${indent ?? ''}`);
  const inner = indent === undefined ? undefined : indent + style.unit;
  if (isList(value)) {
    const items = value.map((item) => print(item, inner, style));
    return enclose('[]', items, value.some(isTable) ? indent : undefined, style);
  }
  if (isTable(value)) {
    const members = Object.entries(value).map(([key, item]) => printMember(key, item, inner, style));
    return enclose('{}', members, indent, style);
  }
  return typeof value === 'string' ? `"${style.mark(JSON.stringify(value).slice(1, -1))}"` : style.mark(String(value));
}
