// Joins a tree to a schema, and decides which values are sound.
import { misspelt } from '../base/nearest';
import { isContainer, type Member, type Node, nodeAt, type ObjectNode, textOf } from '../document/tree';
import { accepts, brokenBy, type Field } from './field';
import { Site } from './site';

/** False only if the sibling that decides this is valid, and rules the field out. */
export function isOffered(field: Field, owner: Site): boolean {
  const { only } = field.meaning;
  if (!only) return true;
  const decider = owner.field.properties?.get(only.sibling);
  const value = textOf(nodeAt(owner.node, only.sibling));
  return !decider || value === undefined || only.is.includes(value) || !accepts(decider, value);
}

function violationOf(field: Field, node: Node): Site['violation'] {
  const { types, meaning } = field;
  if (types.length === 0) return undefined;
  if (!types.some((type) => type === node.type)) {
    return (node.type === 'number' && meaning.constraints?.find((constraint) => constraint.coversNumbers)) || 'type';
  }
  const isAnyText = node.type === 'string' && !meaning.constraints?.length;
  // zod refuses a number that has overflowed to infinity. The field's constraints say better what is wrong with it.
  const isLimitedNumber = node.type === 'number' && meaning.constraints?.length;
  if (isContainer(node) || isAnyText || isLimitedNumber || accepts(field, node.value)) return undefined;
  const text = textOf(node);
  return (text !== undefined && brokenBy(field, text)) || 'type';
}

function noteUnknownKeys(site: Site, properties: ReadonlyMap<string, Field>, members: readonly Member[]): void {
  const absent = [...properties]
    .filter(([key, field]) => !site.children?.has(key) && isOffered(field, site))
    .map(([value, field]) => ({ value, aliases: field.meaning.aliases }));
  site.unknownKeys = members.map((member) => {
    const meant = properties.has(member.key)
      ? undefined
      : misspelt(member.key, absent).find((key) => !site.children?.has(key));
    if (meant === undefined) return { member, meant };
    const placeholder = new Site(site.at(meant).field, undefined, site, meant, member);
    placeholder.state = 'faulty';
    site.children?.set(meant, placeholder);
    return { member, meant };
  });
}

/** Of a repeated key the last one counts, as it does for the hosts that accept the file. */
function lastOfEachKey(members: readonly Member[]): Iterable<Member> {
  const byKey = new Map<string, Member>();
  for (const member of members) byKey.set(member.key, member);
  return byKey.values();
}

function bindMembers(site: Site, object: ObjectNode, sites: Site[]): void {
  const { properties, key: keyField, element } = site.field;
  const children = (site.children = new Map());
  const unknownKeys: Member[] = [];
  for (const member of lastOfEachKey(object.members)) {
    const field = properties?.get(member.key) ?? element;
    if (!field || !isOffered(field, site)) {
      if (member.key !== '$schema') unknownKeys.push(member);
      continue;
    }
    const child = new Site(field, member.value, site, member.key, member);
    if (keyField?.meaning.doc) {
      const keyNode = { type: 'string', value: member.key, ...member.keySpan } as const;
      child.keySite = bindSite(new Site(keyField, keyNode, site, member.key, member), sites);
    }
    children.set(member.key, bindSite(child, sites));
  }
  if (properties && unknownKeys.length > 0) noteUnknownKeys(site, properties, unknownKeys);
}

function bindSite(site: Site, sites: Site[]): Site {
  const { field, node } = site;
  sites.push(site);
  if (!node || node.type === 'broken') site.state = 'faulty';
  else if (node.type === 'null' && field.nullable) site.state = 'absent';
  else if ((site.violation = violationOf(field, node))) site.state = 'faulty';
  else if (node.type === 'object' && field.types.length > 0) bindMembers(site, node, sites);
  else if (node.type === 'array' && field.element) {
    const { element } = field;
    site.children = new Map(
      node.items.map((item, index) => [index, bindSite(new Site(element, item, site, index), sites)]),
    );
  }
  return site;
}

/** The root, and every written site in the order of the text. */
export function bind(schema: Field, node: Node | undefined): { root: Site; sites: Site[] } {
  const sites: Site[] = [];
  const root = bindSite(new Site(schema, node), sites);
  for (const site of sites) {
    if (!site.isSound) continue;
    site.violation = site.field.meaning.constraints?.find((constraint) => constraint.holds?.(site) === false);
    if (site.violation) site.state = 'faulty';
  }
  return { root, sites };
}
