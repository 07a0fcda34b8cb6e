import { unusedName } from '../base/names';
import { isTable, type Value } from '../document/value';
import { isOffered } from './bind';
import { fittingFiles, ownChoices } from './choices';
import type { Context } from './context';
import type { Site } from './site';

/**
 * The starter's value for a required field. Lists and plain objects are left out, since they would bring unrelated
 * entries along.
 */
function starterValue(site: Site, { manifest }: Context): Value | undefined {
  const { required, types, properties, meaning } = site.field;
  if (!required || types[0] === 'array' || (properties && !meaning.constraints)) return undefined;
  const start: Value = manifest.format.starters[0].create(manifest.names).manifest;
  return site.path.reduce<Value | undefined>(
    (value, key) => (value !== undefined && isTable(value) ? value[key] : undefined),
    start,
  );
}

/** For a field such as a hook's `type`: the value under which the fields beside it count. */
function impliedBySiblings({ parent, key }: Site): string | undefined {
  return parent?.items.map(({ field }) => field.meaning.only).find((only) => only?.sibling === key)?.is[0];
}

function blank(site: Site, context: Context): Value {
  const { types, meaning, properties } = site.field;
  if (types[0] === 'boolean') return meaning.default !== true;
  if (meaning.default !== undefined) return meaning.default;
  if (types[0] === 'array') return meaning.constraints?.length ? [sampleFor(site.at(0), context)] : [];
  if (types[0] === 'number') return 1;
  if (types[0] !== 'object') {
    return typeof meaning.choices === 'object' ? (ownChoices(site, context)[0]?.value ?? '') : '';
  }
  const required = [...(properties ?? [])].filter(([, field]) => field.required && isOffered(field, site));
  return Object.fromEntries(required.map(([key]) => [key, sampleFor(site.at(key), context)]));
}

/** If the conventional file is absent and the package has exactly one that fits, gives that one. */
function existing(site: Site, value: Value, context: Context): Value {
  const { file } = site.field.meaning;
  if (!file?.extensions || !site.field.required || typeof value !== 'string') return value;
  const fitting = fittingFiles(context, file, value);
  return fitting.length === 1 ? (fitting[0] ?? value) : value;
}

/** The value that a fix or a snippet writes into an absent field. */
export function sampleFor(site: Site, context: Context): Value {
  const { sample, unique } = site.field.meaning;
  const own = (typeof sample === 'function' ? sample(site, context) : sample) ?? impliedBySiblings(site);
  const value = existing(site, own ?? starterValue(site, context) ?? blank(site, context), context);
  if (!unique || typeof value !== 'string') return value;
  const taken = new Set(
    context.manifest.sites.filter(({ field }) => field === site.field).map(({ written }) => written),
  );
  return unusedName(value, (name) => taken.has(name));
}
