import { quote } from '../base/wording';
import type { Constraint } from '../core/meaning';
import type { Rule } from '../core/rule';
import { SEMVER, versionSuggestions } from './semver';

export const semverAdvised: Rule = {
  id: 'semver-advised',
  severity: 'warning',
  summary: 'A version is not SemVer, where the format only recommends it.',
  why: 'The host loads it, but nothing can tell reliably which of two such versions is newer.',
  fix: 'As for `semver`.',
};

export const shouldBeSemver: Constraint = {
  rule: semverAdvised,
  accepts: (text) => SEMVER.test(text),
  summary: 'SemVer is advised',
  json: { pattern: SEMVER.source },
  explain: (text) => ({
    fault: `${quote(text)} is not in the form MAJOR.MINOR.PATCH`,
    outcome: 'which the specification recommends',
    ...versionSuggestions(text, true),
  }),
};
