import { code } from '../base/markdown';
import { alternatives, capitalise } from '../base/wording';
import { limitsOf, typeOf } from '../core/describe';
import type { Field } from '../core/field';
import type { Format } from '../core/format';
import { documentInert } from '../core/inert';

/** The limits of a field, and of its items where they are plain values. Markdown. */
export function limitsWithItems(field: Field): string[] {
  const { only } = field.meaning;
  const ofItems = field.element && !field.element.properties ? limitsOf(field.element) : [];
  return [
    ...(only ? [`only where ${code(only.sibling)} is ${alternatives(only.is).replaceAll('"', '`')}`] : []),
    ...limitsOf(field),
    ...(ofItems.length > 0 ? [`each ${ofItems.join('; ')}`] : []),
  ];
}

export const defaultOf = ({ meaning }: Field): string[] =>
  meaning.default === undefined ? [] : [`Default: ${code(String(meaning.default))}.`];

export const signatureOf = (field: Field, format: Format, isRequired: boolean): string =>
  `${typeOf(field, format)}${isRequired ? ', required' : ''}`;

/** What a field means, what it takes and what it defaults to. Markdown. */
export function documentField(field: Field, inert = field.meaning.inert): string {
  const limits = limitsWithItems(field);
  return [
    field.meaning.doc,
    ...documentInert(inert),
    ...(limits.length > 0 ? [`${capitalise(limits.join('; '))}.`] : []),
    ...defaultOf(field),
  ].join('\n\n');
}
