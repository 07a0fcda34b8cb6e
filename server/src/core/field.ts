import * as z from 'zod/mini';
import type { Node } from '../document/tree';
import { type Constraint, type Meaning, meaningOf, meets } from './meaning';

export type FieldType = Exclude<Node['type'], 'broken' | 'date' | 'null'>;

/** A zod schema, converted once into a form that is fast to match against a tree. */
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
  /** The schema of the keys, for an object whose keys the author chooses. */
  readonly key?: Field;
  /** The schema of the values of such an object, or of a list's items. */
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
  if (schema instanceof z.ZodMiniObject) {
    const shape: z.core.$ZodShape = schema.shape;
    return {
      types: ['object'],
      properties: new Map(Object.entries(shape).map(([key, value]) => [key, readField(value)])),
    };
  }
  if (schema instanceof z.ZodMiniRecord) {
    return { types: ['object'], key: readField(schema.def.keyType), element: readField(schema.def.valueType) };
  }
  if (schema instanceof z.ZodMiniArray) return { types: ['array'], element: readField(schema.def.element) };
  const { type } = schema._zod.def;
  if (type === 'enum') return { types: ['string'] };
  return { types: type === 'string' || type === 'number' || type === 'boolean' ? [type] : [] };
}

function describe(schema: z.core.$ZodType): Field {
  if (schema instanceof z.ZodMiniOptional) return { ...describe(schema.def.innerType), required: false };
  if (schema instanceof z.ZodMiniNullable) return { ...describe(schema.def.innerType), nullable: true };
  const meaning = meaningOf(schema) ?? ANYTHING.meaning;
  const options = schema instanceof z.ZodMiniUnion ? schema.def.options.map(describe) : [];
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

// Rules read these of every site. V8 does that far faster from objects that all have the same keys.
const UNSET = {
  constraints: undefined,
  inert: undefined,
  isExpression: undefined,
  requiredBy: undefined,
  only: undefined,
  needed: undefined,
  recommended: undefined,
  unique: undefined,
  declares: undefined,
  refers: undefined,
  file: undefined,
  installedFile: undefined,
  releases: undefined,
  runsAtInstall: undefined,
  role: undefined,
  default: undefined,
  fallback: undefined,
  sample: undefined,
  aliases: undefined,
  convertForeignValue: undefined,
  blocksKeyMoves: undefined,
  choices: undefined,
  expectedType: undefined,
  describe: undefined,
  definition: undefined,
  renaming: undefined,
  noun: undefined,
  json: undefined,
} satisfies Record<Exclude<keyof Meaning, 'doc'>, undefined>;

export function readField(outer: z.core.$ZodType): Field {
  const { schema, meaning, types, required, nullable, properties, key, element } = describe(outer);
  return { schema, meaning: { ...UNSET, ...meaning }, types, required, nullable, properties, key, element };
}

export const accepts = (field: Field, value: unknown): boolean => z.validate(field.schema, value);

/** The first of a field's constraints that a text alone breaks. */
export const brokenBy = ({ meaning }: Field, text: string): Constraint | undefined =>
  meaning.constraints?.find((constraint) => !meets(constraint, text));
