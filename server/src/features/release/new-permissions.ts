// What a package may do now that it could not before.
import { quote } from '../../base/wording';
import type { Manifest } from '../../core/manifest';
import type { Choice } from '../../core/meaning';
import type { Site } from '../../core/site';
import type { Permission } from '../../fields/permission';
import { unknownPermission } from '../../rules/unknown-permission';
import type { Change } from './change';
import { mayBeIncomplete } from './gaps';
import { describeField } from './naming';

const isPermissionList = ({ field }: Site): boolean =>
  field.element?.meaning.constraints?.some(({ rule }) => rule === unknownPermission) === true;

const hasGrant = (choice: Choice): choice is Permission => 'grants' in choice;

function permissionAt({ field, text = '' }: Site): Permission | undefined {
  const { choices } = field.meaning;
  return typeof choices === 'object'
    ? choices.filter(hasGrant).findLast(({ value, partial }) => (partial ? text.startsWith(value) : value === text))
    : undefined;
}

/** The list that counts at a place. Undefined if a fault keeps that from being known. */
function listInForce(manifest: Manifest, site: Site): Site | undefined {
  if (site.state === 'faulty' || mayBeIncomplete(manifest, site)) return undefined;
  const fallback = site.isAbsent ? site.field.meaning.fallback?.(site) : undefined;
  return fallback ? listInForce(manifest, fallback) : site;
}

function newIn(earlier: Manifest, present: Manifest, { path }: Site): Change[] {
  const site = present.root.at(...path);
  const granted = listInForce(earlier, earlier.root.at(...path))?.texts;
  if (!granted) return [];
  const where = site.field.meaning.fallback && site.parent ? ` under ${describeField(site.parent)}` : '';
  return (listInForce(present, site) ?? site).items.flatMap((item): Change[] => {
    const known = permissionAt(item);
    const { text, pointer } = item;
    if (text === undefined) return [];
    if (granted.some((each) => each === text || each === known?.wider)) return [];
    const message = `It now asks for ${quote(text)}${where}${known ? `, to ${known.grants}` : ''}.`;
    return [{ level: 'minor', pointer, message, place: present.placeOf(item), isPermission: true }];
  });
}

/** A list that was removed is compared too, since a longer list may now apply in its place. */
export function newPermissions(earlier: Manifest, present: Manifest): Change[] {
  const lists = [...present.sites, ...earlier.sites].filter(isPermissionList);
  const distinct = new Map(lists.map((list) => [list.pointer, list]));
  return [...distinct.values()].flatMap((list) => newIn(earlier, present, list));
}
