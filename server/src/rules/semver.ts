import { MAX_NAME_LENGTH } from '../base/nearest';
import { quote, shorten } from '../base/wording';
import type { Constraint, Explanation } from '../core/meaning';
import type { Rule } from '../core/rule';
import { readVersion } from './loose-version';

export const semver: Rule = {
  id: 'semver',
  severity: 'error',
  summary: 'A version does not have the form that its field takes. A number in place of the text counts too.',
  why: 'The host refuses the manifest, or its specification forbids the value. The message says which.',
  fix: '`v1.2` to `1.2.0`, `1` to `1.0.0`, `01.2.3` to `1.2.3`, `1.2.3.4` to `1.2.3`, `1.0-beta` to `1.0.0-beta`. The suffix is dropped where none is allowed.',
};

const NUMBER = '(?:0|[1-9][0-9]*)';
const CORE = `${NUMBER}\\.${NUMBER}\\.${NUMBER}`;
// The letter that makes an identifier alphanumeric is its first non-digit, so no text matches in two ways.
const RELEASE = `(?:${NUMBER}|[0-9]*[A-Za-z-][0-9A-Za-z-]*)`;
const BUILD = '[0-9A-Za-z-]+';

export const PLAIN_VERSION = new RegExp(`^${CORE}$`);
export const SEMVER = new RegExp(`^${CORE}(?:-${RELEASE}(?:\\.${RELEASE})*)?(?:\\+${BUILD}(?:\\.${BUILD})*)?$`);

export function versionSuggestions(text: string, allowsSuffix: boolean): Omit<Explanation, 'fault'> {
  const readings = readVersion(text, allowsSuffix);
  return {
    suggestions: readings.map(({ version }) => version),
    safe: readings[0]?.lossless,
    otherwise: /\d/.test(text) ? [] : ['0.1.0', '1.0.0'],
  };
}

export function isVersion(form: 'plain' | 'semver'): Constraint {
  const pattern = form === 'plain' ? PLAIN_VERSION : SEMVER;
  return {
    rule: semver,
    accepts: (text) => pattern.test(text),
    coversNumbers: true,
    summary: form === 'plain' ? '`MAJOR.MINOR.PATCH`, with no suffix' : 'SemVer 2.0',
    json: { pattern: pattern.source },
    explain(text, site) {
      const fault =
        site.written === undefined
          ? `${shorten(text, 40)} is a number and not text in the form MAJOR.MINOR.PATCH`
          : text.length <= MAX_NAME_LENGTH && SEMVER.test(text)
            ? `${quote(text)} has a suffix after MAJOR.MINOR.PATCH`
            : `${quote(text)} is not a version in the form MAJOR.MINOR.PATCH`;
      return { fault, ...versionSuggestions(text, form === 'semver') };
    },
  };
}
