// How a comparison tells a manifest's parts apart, and names them in a sentence.
import { quote } from '../../base/wording';
import type { Manifest } from '../../core/manifest';
import type { Site } from '../../core/site';
import type { Scalar } from '../../document/value';

export const scalarOf = (site: Site): Scalar | undefined =>
  site.text ?? site.number ?? site.flag ?? site.field.meaning.default ?? site.field.meaning.fallback?.(site)?.text;

export const identityIn = ({ sites }: Manifest): string | undefined =>
  sites.find(({ field }) => field.meaning.declares?.isIdentity)?.text;

/** The value that tells a list's item or a record's entry from the others. */
export const identifier = (item: Site): Site | undefined =>
  item.keySite ?? (item.children ? item.items.find(({ field }) => field.meaning.unique) : item);

export const show = (value: Scalar): string => (typeof value === 'string' ? quote(value) : String(value));

export function describeItem(item: Site): string {
  const id = identifier(item);
  const noun = item.field.meaning.noun ?? id?.field.meaning.declares?.noun;
  const name = typeof item.key === 'string' ? item.key : id && scalarOf(id);
  const list = describeField(item.parent ?? item);
  if (name !== undefined) return noun ? `The ${noun} ${show(name)}${ofOwner(item)}` : `${show(name)} in ${list}`;
  const subject = item.items.find(({ field }) => field.meaning.refers)?.text;
  return subject === undefined ? `An item of ${list}` : `The item for ${quote(subject)} in ${list}`;
}

/** The nearest named item that holds a site: ` of the command "a.b"`. */
function ofOwner({ parent }: Site): string {
  if (!parent) return '';
  return typeof parent.key === 'number'
    ? ` of ${describeItem(parent).replace(/^\w/, (first) => first.toLowerCase())}`
    : ofOwner(parent);
}

export function describeField(site: Site): string {
  const keys = site.path.slice(site.path.findLastIndex((key) => typeof key === 'number') + 1);
  return quote(keys.join('.')) + ofOwner(site);
}
