import { misspelt, named } from '../base/nearest';
import { quote } from '../base/wording';
import type { Constraint } from '../core/meaning';
import type { Rule } from '../core/rule';
import { correctLicense, isLicenseExpression } from '../libraries/spdx.lazy';
import { isLicenseId } from '../libraries/spdx-ids';

export const license: Rule = {
  id: 'license',
  severity: 'warning',
  summary: 'Not an SPDX licence expression. `UNLICENSED`, `Proprietary` and deprecated ids such as `GPL-3.0` pass.',
  why: 'Stores and compliance tools read the licence by its SPDX id, and treat anything else as unknown.',
  fix: '`Apache 2` to `Apache-2.0`, and `MIT/Apache-2.0` to `MIT OR Apache-2.0`.',
};

const CLOSED_SOURCE = ['UNLICENSED', 'Proprietary'];
const MAX_LENGTH = 300;

function corrections(text: string): string[] {
  const closed = misspelt(text, named(CLOSED_SOURCE));
  return closed.length > 0 || text.length > MAX_LENGTH ? closed : correctLicense(text);
}

export const isLicense: Constraint = {
  rule: license,
  accepts: (text) =>
    isLicenseId(text) || CLOSED_SOURCE.includes(text) || (text.length <= MAX_LENGTH && isLicenseExpression(text)),
  summary: 'an SPDX expression, `UNLICENSED` or `Proprietary`',
  explain(text) {
    const suggestions = corrections(text);
    return {
      fault: `${quote(text)} is not an SPDX licence`,
      outcome: 'so tools cannot tell its terms',
      advice: suggestions.length > 0 ? undefined : 'Use an id such as "MIT", or "Proprietary".',
      suggestions,
    };
  },
};
