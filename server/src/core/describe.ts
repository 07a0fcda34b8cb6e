import { quote, series } from '../base/wording';
import type { Field } from './field';
import type { Format } from './format';
import type { Site } from './site';

/** How a message names a site: `"version"`, `an item of "permissions"`. */
export function nameOf({ key, parent }: Site): string {
  if (key === undefined || !parent) return 'the manifest';
  return typeof key === 'string' ? quote(key) : `an item of ${nameOf(parent)}`;
}

export function typeNoun(type: string, format: Format): string {
  const nouns: Partial<Record<string, string>> = {
    string: 'text',
    number: 'a number',
    boolean: 'true or false',
    array: 'a list',
    object: format.syntax.objectNoun,
    date: 'a date',
  };
  return nouns[type] ?? type;
}

export const typeOf = (field: Field, format: Format): string =>
  series(
    field.types.flatMap((type) => (type === 'boolean' ? ['true', 'false'] : typeNoun(type, format))),
    'or',
  ) || 'anything';

/** The demands on a field's value in words. Markdown. */
export const limitsOf = ({ meaning }: Field): string[] =>
  (meaning.constraints ?? []).flatMap(({ summary }) => summary ?? []);
