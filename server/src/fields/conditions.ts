// Pieces of JSON Schema for what one field demands of another.
import type { JsonSchema } from '../core/meaning';

export const having = (key: string, schema: JsonSchema): JsonSchema => ({
  type: 'object',
  required: [key],
  properties: { [key]: schema },
});

export const containing = (item: JsonSchema): JsonSchema => ({ type: 'array', contains: item });

export const where = (key: string, value: string, then: JsonSchema): JsonSchema => ({
  if: having(key, { const: value }),
  then,
});
