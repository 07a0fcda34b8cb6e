// How the items of two lists are matched.
import type { Manifest } from '../../core/manifest';
import type { Site } from '../../core/site';
import { isContainer, type Node } from '../../document/tree';
import { isDamaged, mayBeIncomplete } from './gaps';
import { identifier } from './naming';

/** A text that is equal for equal values, whatever the order of their items and keys. */
export function contentOf(node: Node | undefined): string {
  if (!node || !isContainer(node)) return JSON.stringify(node?.value ?? null);
  const parts =
    node.type === 'array'
      ? node.items.map(contentOf)
      : node.members.map(({ key, value }) => `${JSON.stringify(key)}:${contentOf(value)}`);
  return `${node.type}(${parts.sort().join()})`;
}

const keyOf = (item: Site): string =>
  typeof item.key === 'string' ? item.key : contentOf((identifier(item) ?? item).node);

/** An item without an identifier is told from the others by all its values. */
export const isIdentifiable = (item: Site): boolean => identifier(item)?.isSound ?? item.isCertain;

/** The items that can be told apart, and whether they are all that the list has. */
export function itemsIn(manifest: Manifest, list: Site): { byKey: Map<string, Site>; isWhole: boolean } {
  const known = list.items.filter((item) => isIdentifiable(item) && !isDamaged(manifest, identifier(item) ?? item));
  return {
    byKey: new Map(known.map((item) => [keyOf(item), item])),
    isWhole: known.length === list.items.length && !mayBeIncomplete(manifest, list),
  };
}
