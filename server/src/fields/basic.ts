// The building blocks of a schema. Each returns a zod schema that carries its meaning.
import * as z from 'zod/mini';
import {
  type Choice,
  type Constraint,
  type Meaning,
  meets,
  type Schema,
  type Shape,
  type TextSchema,
  withMeaning,
} from '../core/meaning';
import { grantOf, memberOf } from '../rules/invalid-value';

export type More = Omit<Meaning, 'doc'>;

export function text(doc: string, constraints: readonly Constraint[] = [], more: More = {}): TextSchema {
  const isValid = (value: string): boolean => constraints.every((constraint) => meets(constraint, value));
  const schema = constraints.length > 0 ? z.string().check(z.refine(isValid)) : z.string();
  return withMeaning(schema, { doc, constraints, ...more });
}

/** `values` maps each value to what it means. */
export const choicesOf = (values: Readonly<Record<string, string>>): Choice[] =>
  Object.entries(values).map(([value, doc]) => ({ value, doc }));

/** A closed set. `noun` has its article: "a hook type". */
export function oneOf(doc: string, noun: string, choices: readonly Choice[], more: More = {}): Schema {
  const schema = z.enum(choices.map(({ value }) => value));
  // zod writes the JSON Schema of an enum itself.
  const isMember = { ...memberOf(choices, noun), json: undefined };
  return withMeaning(schema, { doc, choices, constraints: [isMember], ...more });
}

export const flag = (doc: string, more: More = {}): Schema => withMeaning(z.boolean(), { doc, ...more });

export const number = (doc: string, constraints: readonly Constraint[] = [], more: More = {}): Schema =>
  withMeaning(z.number(), { doc, constraints, ...more });

export const list = (doc: string, item: Schema, more: More = {}): Schema =>
  withMeaning(z.array(item), { doc, ...more });

/** The order of `shape` is the order in which fixes and completions place the fields. */
export function object(doc: string, shape: Shape, more: More = {}): Schema {
  const properties = Object.entries(shape);
  const releases = new Map(properties.map(([key, { release }]) => [key, release]));
  return withMeaning(z.object(Object.fromEntries(properties.map(([key, { schema }]) => [key, schema]))), {
    doc,
    releases,
    ...more,
  });
}

/** An object whose keys the author chooses. */
export const record = (doc: string, key: TextSchema, value: Schema, more: More = {}): Schema =>
  withMeaning(z.record(key, value), { doc, ...more });

/** The options must differ in type. */
export const either = (doc: string, options: readonly Schema[], more: More = {}): Schema =>
  withMeaning(z.union(options), { doc, ...more });

export const optional = (field: Schema): Schema => z.optional(field);

/** Optional, and `null` stands for "absent". */
export const nullish = (field: Schema): Schema => z.nullish(field);

export const anything = (): Schema => z.unknown();

/** For a key or an item that its parent's documentation covers. */
export const anyText = (): TextSchema => z.string();

/** As `oneOf`, for a list's item that grants or triggers something. */
export const grant = (doc: string, noun: string, choices: readonly Choice[]): Schema =>
  oneOf(doc, noun, choices, { constraints: [{ ...grantOf(choices, noun), json: undefined }] });
