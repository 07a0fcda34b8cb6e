import { MAX_NAME_LENGTH } from '../base/nearest';
import { quote } from '../base/wording';
import type { Constraint, JsonSchema } from '../core/meaning';
import type { Rule } from '../core/rule';

export const invalidFormat: Rule = {
  id: 'invalid-format',
  severity: 'error',
  summary: 'A value does not have the form that its field takes, such as an id, a URL or an e-mail address.',
  why: 'The host refuses the manifest, or its specification forbids the value. The message says which.',
  fix: 'Changes the value to the nearest valid spelling.',
};

export interface Form {
  /** With its article: "a folder name". */
  readonly noun: string;
  /** What a valid one is made of, worded to follow "Use". */
  readonly demand: string;
  /** Valid spellings of an invalid text, the best first. */
  readonly respell?: (text: string) => string[];
}

export function hasForm(
  accepts: (text: string) => boolean,
  json: JsonSchema,
  { noun, demand, respell }: Form,
): Constraint {
  return {
    rule: invalidFormat,
    accepts,
    json,
    summary: demand,
    explain: (text) => ({
      fault: `${quote(text)} does not have the form of ${noun}`,
      advice: `Use ${demand}.`,
      // The words of a URL, strung together, are no name that anybody meant.
      suggestions: text.length <= MAX_NAME_LENGTH && !/:\/\/./.test(text) ? respell?.(text) : [],
    }),
  };
}

/** `inSchema` is for a pattern that JSON Schema cannot spell. It may accept more, and never less. */
export const matches = (pattern: RegExp, form: Form & { readonly inSchema?: RegExp }): Constraint =>
  hasForm((text) => pattern.test(text), { pattern: (form.inSchema ?? pattern).source }, form);
