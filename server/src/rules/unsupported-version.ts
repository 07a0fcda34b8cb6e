import { quote } from '../base/wording';
import type { Constraint, JsonSchema } from '../core/meaning';
import type { Rule } from '../core/rule';

export const unsupportedVersion: Rule = {
  id: 'unsupported-version',
  severity: 'error',
  summary: 'The manifest names a version of its format that is not supported.',
  why: "The host refuses the manifest, or its specification forbids the value. The usual cause is taking this field for the package's own version.",
  fix: 'Sets the supported version.',
};

interface Support {
  readonly accepts: (text: string) => boolean;
  readonly summary?: string;
  readonly json: JsonSchema;
  readonly supported: string;
  /** What the field holds the version of, where authors take it for something else. */
  readonly advice?: string;
}

export const isSupported = ({ supported, advice, ...demand }: Support): Constraint => ({
  rule: unsupportedVersion,
  ...demand,
  explain: (text) => ({
    fault: `${quote(text)} names another version of the format`,
    advice,
    suggestions: [supported],
  }),
});
