import { existsSync } from 'node:fs';
import { type Example, Examples } from '../../server/src/core/examples';
import type { Format } from '../../server/src/core/format';

export interface RuleExample extends Example {
  readonly rule: string;
  readonly format: Format;
}

async function examplesOf(format: Format): Promise<RuleExample[]> {
  if (format.rules.length === 0 && !existsSync(`server/src/formats/${format.id}/examples.ts`)) return [];
  const module: unknown = await import(`../../server/src/formats/${format.id}/examples.ts`);
  const examples = typeof module === 'object' && module !== null && 'examples' in module && module.examples;
  if (!(examples instanceof Examples)) throw new Error(`formats/${format.id}/examples.ts does not export "examples".`);
  return Object.entries(examples.byRule).map(([rule, example]) => ({ ...example, rule, format }));
}

export const ruleExamples = async (formats: readonly Format[]): Promise<RuleExample[]> =>
  (await Promise.all(formats.map(examplesOf))).flat();
