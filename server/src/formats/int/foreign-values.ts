import { everyItem } from '../../base/collections';
import { type Node, textOf } from '../../document/tree';
import type { Table } from '../../document/value';
import type { More } from '../../fields/basic';
import { textFieldsOf } from '../../fields/foreign-values';

// Dependencies as Debian and npm write them.

// Only "at least" has a field. Other relations and alternatives do not match.
const DEPENDENCY = /^([\w@][\w./+-]{0,200})(?: ?\( ?>= ?([\w.:~+-]{1,100}) ?\)| ?>= ?([\w.:~+-]{1,100}))?$/;

function dependencyIn(text: string | undefined): Table | undefined {
  const [, name, bracketed, plain] = DEPENDENCY.exec(text?.trim() ?? '') ?? [];
  const least = bracketed ?? plain;
  return name === undefined ? undefined : { name, ...(least && { min_version: least }) };
}

function linesIn(node: Node): (string | undefined)[] {
  if (node.type === 'string') return node.value.split(',');
  if (node.type === 'array') return node.items.map(textOf);
  return Object.entries(textFieldsOf(node) ?? {}).map(([name, range]) => (range === '*' ? name : `${name} ${range}`));
}

export const DEPENDENCY_LINE: More = { convertForeignValue: (node) => dependencyIn(textOf(node)) };

export const DEPENDENCY_LINES: More = {
  aliases: ['depends', 'requires'],
  convertForeignValue: (node) => everyItem(linesIn(node), dependencyIn),
};
