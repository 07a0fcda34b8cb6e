// The building blocks of a schema. Each returns a zod schema that carries its meaning.
import * as z from 'zod';
import { type Choice, type Constraint, type Meaning, withMeaning } from '../core/meaning';
import { memberOf } from '../rules/invalid-value';

export type More = Omit<Meaning, 'doc'>;

export function text(doc: string, constraints: readonly Constraint[] = [], more: More = {}): z.ZodString {
  const tests = constraints.flatMap(({ accepts }) => accepts ?? []);
  const schema = tests.length > 0 ? z.string().refine((value) => tests.every((test) => test(value))) : z.string();
  return withMeaning(schema, { doc, constraints, ...more });
}

/** `values` maps each value to what it means. */
export const choicesOf = (values: Readonly<Record<string, string>>): Choice[] =>
  Object.entries(values).map(([value, doc]) => ({ value, doc }));

/** A closed set. `noun` has its article: "a hook type". */
export function oneOf(doc: string, noun: string, choices: readonly Choice[], more: More = {}): z.ZodType {
  const schema = z.enum(choices.map(({ value }) => value));
  return withMeaning(schema, { doc, choices, constraints: [memberOf(choices, noun)], ...more });
}

export const flag = (doc: string, more: More = {}): z.ZodBoolean => withMeaning(z.boolean(), { doc, ...more });

export const number = (doc: string, constraints: readonly Constraint[] = [], more: More = {}): z.ZodNumber =>
  withMeaning(z.number(), { doc, constraints, ...more });

export const list = (doc: string, item: z.ZodType, more: More = {}): z.ZodType =>
  withMeaning(z.array(item), { doc, ...more });

/** The order of `shape` is the order in which fixes and completions place the fields. */
export const object = (doc: string, shape: z.ZodRawShape, more: More = {}): z.ZodType =>
  withMeaning(z.object(shape), { doc, ...more });

/** An object whose keys the author chooses. */
export const record = (doc: string, key: z.ZodString, value: z.ZodType, more: More = {}): z.ZodType =>
  withMeaning(z.record(key, value), { doc, ...more });

/** The options must differ in type. */
export const either = (doc: string, options: readonly z.ZodType[], more: More = {}): z.ZodType =>
  withMeaning(z.union(options), { doc, ...more });

export const anything = (): z.ZodType => z.unknown();

/** For a key or an item that its parent's documentation covers. */
export const anyText = (): z.ZodString => z.string();
