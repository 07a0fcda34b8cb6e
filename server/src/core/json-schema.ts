import * as z from 'zod/mini';
import { withoutBackticks } from '../base/markdown';
import { portablePattern } from '../base/portable-pattern';
import { type JsonSchema, type Meaning, meaningOf } from './meaning';

function withPortablePatterns(keywords: JsonSchema): JsonSchema {
  const copy = structuredClone(keywords);
  const visit = (value: unknown): void => {
    if (typeof value !== 'object' || value === null) return;
    if ('pattern' in value && typeof value.pattern === 'string') value.pattern = portablePattern(value.pattern);
    Object.values(value).forEach(visit);
  };
  visit(copy);
  return copy;
}

/** Adds keywords to a schema. One that it already has goes into `allOf`, so that both hold. */
function addKeywords(target: JsonSchema, keywords: JsonSchema | undefined): void {
  if (!keywords) return;
  const { allOf = [], ...rest } = withPortablePatterns(keywords);
  const collides = Object.keys(rest).some((keyword) => keyword !== 'type' && keyword in target);
  if (!collides) Object.assign(target, rest);
  const parts = [...(target.allOf ?? []), ...allOf, ...(collides ? [rest] : [])];
  if (parts.length > 0) target.allOf = parts;
}

function innerMeaning(schema: z.core.$ZodType): Meaning | undefined {
  return schema instanceof z.ZodMiniOptional || schema instanceof z.ZodMiniNullable
    ? innerMeaning(schema.def.innerType)
    : meaningOf(schema);
}

function onlyConditions(shape: z.core.$ZodShape): JsonSchema[] {
  return Object.entries(shape).flatMap(([key, schema]) => {
    const only = innerMeaning(schema)?.only;
    return only ? { if: { required: [key] }, then: { properties: { [only.sibling]: { enum: [...only.is] } } } } : [];
  });
}

function annotate(schema: z.core.$ZodType, json: JsonSchema): void {
  const meaning = meaningOf(schema);
  if (!meaning) return;
  if (meaning.doc) {
    json.description = withoutBackticks(meaning.doc);
    if (meaning.doc.includes('`')) json.markdownDescription = meaning.doc;
  }
  if (meaning.default !== undefined) json.default = meaning.default;
  for (const constraint of meaning.constraints ?? []) addKeywords(json, constraint.json);
  if (
    schema instanceof z.ZodMiniArray &&
    typeof json.items === 'object' &&
    'type' in json.items &&
    json.items.type === 'string'
  ) {
    json.uniqueItems = true;
  }
  if (schema instanceof z.ZodMiniObject) addKeywords(json, { allOf: onlyConditions(schema.shape) });
  addKeywords(json, meaning.json);
}

/** Draft-07, which every editor reads. */
export function toJsonSchema(title: string, schema: z.ZodMiniType): JsonSchema {
  const { $schema, properties, ...rest } = z.toJSONSchema(schema, {
    target: 'draft-7',
    override: ({ zodSchema, jsonSchema }) => annotate(zodSchema, jsonSchema),
  });
  return {
    $schema,
    title,
    ...rest,
    properties: { $schema: { description: 'The schema that editors check this file against.' }, ...properties },
  };
}
