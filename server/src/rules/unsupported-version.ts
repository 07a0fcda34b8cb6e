import type { Constraint, JsonSchema } from '../core/meaning';
import type { Rule } from '../core/rule';

export const unsupportedVersion: Rule = {
  id: 'unsupported-version',
  severity: 'error',
  summary: 'The manifest names a version of its format that the host does not read.',
  why: "The host refuses or skips the package. The usual cause is taking this field for the package's own version.",
  fix: 'Sets the supported version.',
};

interface Support {
  readonly accepts: (text: string) => boolean;
  readonly summary?: string;
  readonly json: JsonSchema;
  readonly supported: string;
  readonly message: (text: string) => string;
}

export const isSupported = ({ supported, message, ...demand }: Support): Constraint => ({
  rule: unsupportedVersion,
  ...demand,
  explain: (text) => ({ message: message(text), suggestions: [supported] }),
});
