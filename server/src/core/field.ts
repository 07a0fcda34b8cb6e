import * as z from 'zod';
import type { Node } from '../document/tree';
import { type Meaning, meaningOf } from './meaning';

export type FieldType = Exclude<Node['type'], 'broken' | 'date' | 'null'>;

/** A zod schema, read once into the form that walks a tree fastest. */
export interface Field {
  readonly schema: z.core.$ZodType;
  readonly meaning: Meaning;
  /** Empty for a field that takes anything. */
  readonly types: readonly FieldType[];
  readonly required: boolean;
  /** `null` stands for "absent". */
  readonly nullable: boolean;
  /** In the order of the format's specification. */
  readonly properties?: ReadonlyMap<string, Field>;
  /** Of an object whose keys the author chooses. */
  readonly key?: Field;
  /** Of such an object, or of a list. */
  readonly element?: Field;
}

type Structure = Pick<Field, 'types' | 'properties' | 'key' | 'element'>;

export const ANYTHING: Field = {
  schema: z.unknown(),
  meaning: { doc: '' },
  types: [],
  required: false,
  nullable: false,
};

function structureOf(schema: z.core.$ZodType): Structure {
  if (schema instanceof z.ZodObject) {
    const shape: z.core.$ZodShape = schema.shape;
    return {
      types: ['object'],
      properties: new Map(Object.entries(shape).map(([key, value]) => [key, readField(value)])),
    };
  }
  if (schema instanceof z.ZodRecord)
    return { types: ['object'], key: readField(schema.keyType), element: readField(schema.valueType) };
  if (schema instanceof z.ZodArray) return { types: ['array'], element: readField(schema.element) };
  const { type } = schema._zod.def;
  if (type === 'enum') return { types: ['string'] };
  return { types: type === 'string' || type === 'number' || type === 'boolean' ? [type] : [] };
}

export function readField(schema: z.core.$ZodType): Field {
  if (schema instanceof z.ZodOptional) return { ...readField(schema.unwrap()), required: false };
  if (schema instanceof z.ZodNullable) return { ...readField(schema.unwrap()), nullable: true };
  const meaning = meaningOf(schema) ?? ANYTHING.meaning;
  const options = schema instanceof z.ZodUnion ? schema.options.map(readField) : [];
  if (options.length === 0) return { schema, meaning, required: true, nullable: false, ...structureOf(schema) };
  // The options of a union differ in type, so what they declare does not collide.
  const merged = options.reduce((a, b) => ({
    ...a,
    ...b,
    types: [...a.types, ...b.types],
    meaning: { ...a.meaning, ...b.meaning },
  }));
  return { ...merged, schema, meaning: { ...merged.meaning, ...meaning } };
}

export const accepts = (field: Field, value: unknown): boolean => z.validate(field.schema, value);
