import { quote } from '../base/wording';
import type { Constraint, JsonSchema } from '../core/meaning';
import type { Rule } from '../core/rule';

export const unknownName: Rule = {
  id: 'unknown-name',
  severity: 'warning',
  summary:
    'A name is not in the public list that its field draws on: icons, languages, menu categories, architectures. Also a rule that a comment names and that does not exist.',
  why: 'The host loads the manifest, but nothing answers to the name.',
  fix: 'Changes it to the nearest member of the list.',
};

interface PublicList {
  /** With its article: "a Material icon". */
  readonly noun: string;
  /** What comes of an unknown name, worded to follow "so". */
  readonly consequence: string;
  readonly has: (text: string) => boolean;
  readonly nearest: (text: string) => string[];
  readonly json?: JsonSchema;
}

export const isListed = ({ noun, consequence, has, nearest, json }: PublicList): Constraint => ({
  rule: unknownName,
  accepts: has,
  summary: noun,
  json,
  explain: (text) => ({
    fault: `${quote(text)} is not ${noun}`,
    outcome: `so ${consequence}`,
    suggestions: nearest(text),
  }),
});
