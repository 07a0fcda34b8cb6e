import { everyItem } from '../../base/collections';
import { itemsOf, type Member, membersOf, nodeAt, textOf } from '../../document/tree';
import type { Table } from '../../document/value';
import type { More } from '../../fields/basic';

// Contributions and dependencies as a VS Code extension writes them.

export const EXTENSION_DEPENDENCIES: More = {
  aliases: ['extensionDependencies'],
  convertForeignValue(node) {
    const ids = everyItem(itemsOf(node), textOf);
    return ids && Object.fromEntries(ids.map((id) => [id, '*']));
  },
};

function settingFor({ key, value }: Member): Table | undefined {
  const fields = everyItem(membersOf(value), ({ key: name, value: field }) =>
    field.type === 'string' || field.type === 'number' || field.type === 'boolean'
      ? ([name, field.value] as const)
      : undefined,
  );
  return fields && { key, ...Object.fromEntries(fields) };
}

/** A `title` beside the `properties` would be lost, so that is left to the author. */
export const CONFIGURATION: More = {
  aliases: ['configuration'],
  convertForeignValue(node) {
    const properties = nodeAt(node, 'properties');
    return everyItem(membersOf(properties && membersOf(node).length === 1 ? properties : node), settingFor);
  },
};
