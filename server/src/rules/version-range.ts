import { quote } from '../base/wording';
import type { Constraint } from '../core/meaning';
import type { Rule } from '../core/rule';
import { isRange } from '../libraries/ranges.lazy';

export const versionRange: Rule = {
  id: 'version-range',
  severity: 'warning',
  summary: 'A value is not an npm-style version range.',
  why: 'No version can be matched against it.',
};

const MAX_LENGTH = 1000;
// Nearly every range is of this form, and needs no library to be loaded.
const COMMON = /^(?:\*|(?:[\^~]|>=)?(?:0|[1-9]\d{0,8})(?:\.(?:0|[1-9]\d{0,8})){0,2})$/;

export const isVersionRange: Constraint = {
  rule: versionRange,
  accepts: (text) => COMMON.test(text) || (text.length <= MAX_LENGTH && isRange(text)),
  summary: 'an npm-style version range',
  explain: (text) => ({
    fault: `${quote(text)} is not a version range`,
    outcome: 'so no version matches it',
    advice: 'Write one such as "^1.2.0" or ">=1.0.0 <2.0.0".',
  }),
};
