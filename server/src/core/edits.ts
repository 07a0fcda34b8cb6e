// Builds a fix's edits from sites.
import { quote } from '../base/wording';
import type { Edit } from '../document/document';
import type { Member } from '../document/tree';
import type { Value } from '../document/value';
import type { Fix } from './fix';
import type { Site } from './site';

/** The member that a new `key` follows in the order of the format's specification. */
function predecessor(owner: Site, members: readonly Member[], key: string): Member | undefined {
  if (!owner.field.properties) return members.at(-1);
  const order = [...owner.field.properties.keys()];
  const earlier = ['$schema', ...order.slice(0, order.indexOf(key))].reverse();
  return earlier.map((name) => members.find((member) => member.key === name)).find(Boolean);
}

/** Gives a site a value, creating the objects and lists above it that are absent. */
export function put(site: Site, value: Value): Edit[] {
  const { node, parent, key, member } = site;
  if (site.isKey && member && typeof value === 'string') return [{ op: 'rename', member, key: value }];
  if (node) return [{ op: 'set', node, value }];
  if (!parent || key === undefined) return [];
  if (typeof key === 'number') {
    return parent.node?.type === 'array'
      ? [{ op: 'append', array: parent.node, values: [value] }]
      : put(parent, [value]);
  }
  if (parent.node?.type !== 'object') return put(parent, { [key]: value });
  return [{ op: 'insert', object: parent.node, after: predecessor(parent, parent.node.members, key), key, value }];
}

export const nextItem = (list: Site): Site => list.at(list.items.length);

export function remove(owner: Site, child: Member | number): Edit[] {
  const { node } = owner;
  if (node?.type === 'array' && typeof child === 'number') return [{ op: 'remove', parent: node, index: child }];
  return node?.type === 'object' && typeof child !== 'number'
    ? [{ op: 'remove', parent: node, index: node.members.indexOf(child) }]
    : [];
}

export const removalFrom = (owner: Site, child: Member | number, title: string): Fix => ({
  kind: 'removal',
  title,
  edits: remove(owner, child),
});

/** The fix that drops a list's item or an object's member. */
export function removal(site: Site, title = `Remove ${quote(site.written ?? String(site.key))}`): Fix[] {
  const child = typeof site.key === 'number' ? site.key : site.member;
  return site.parent && child !== undefined ? [removalFrom(site.parent, child, title)] : [];
}

export const changeTo = (site: Site, text: string, client?: Pick<Fix, 'arbitrary'>): Fix => ({
  title: `Change to ${quote(text)}`,
  edits: put(site, text),
  ...client,
});
