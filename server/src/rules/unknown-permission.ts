import { code } from '../base/markdown';
import { withoutCaseAndPunctuation, words } from '../base/names';
import { MAX_NAME_LENGTH, misspelt, named, nearest, startsWithMark, withSameWords } from '../base/nearest';
import { startsNegated } from '../base/opposites';
import { quote, series } from '../base/wording';
import { removal } from '../core/edits';
import type { Choice, Constraint } from '../core/meaning';
import type { Rule } from '../core/rule';
import type { Site } from '../core/site';
import { severalValues } from '../core/suggestions';
import { notGranted } from './invalid-value';

export const unknownPermission: Rule = {
  id: 'unknown-permission',
  severity: 'error',
  summary: 'Not a permission or capability of this host.',
  why: 'The host refuses the manifest. Each host spells the same permissions differently, so they do not carry over.',
  fix: "Changes it to the nearest one, also from another host's spelling, but never to one that grants more. Removes one that has another word in it.",
};

const SHORT_FORMS = new Map(Object.entries({ r: 'read', ro: 'read', w: 'write', rw: 'write' }));
// Words that say nothing of what is granted.
const FILLERS = ['sys', 'hw', 'fs', 'net', 'xdg', 'permission', 'access', 'only'];

const termsOf = (name: string): string[] =>
  words(name)
    .map((word) => SHORT_FORMS.get(word) ?? word)
    .filter((word) => !FILLERS.includes(word));

/** As "location" and "geolocation" are. */
const isShortFor = (short: string, long: string): boolean => long === `geo${short}` || long === `${short}s`;

const isAmong = (term: string, terms: readonly string[]): boolean =>
  terms.some((other) => other === term || isShortFor(term, other) || isShortFor(other, term)) ||
  misspelt(term, withSameWords(term, named(terms))).length > 0;

/** The nearest permissions that grant no more than the text asks for, and leave none of it out. */
function nearestPermissions(text: string, permissions: readonly Choice[]): string[] {
  if (text.length > MAX_NAME_LENGTH || startsWithMark(text)) return [];
  const asked = termsOf(text);
  const aliased = permissions.filter(({ aliases }) =>
    aliases?.some((alias) => withoutCaseAndPunctuation(alias) === withoutCaseAndPunctuation(text)),
  );
  const modest = permissions.filter(
    ({ value }) =>
      (!value.includes('*') || text.includes('*')) &&
      (!termsOf(value).includes('write') ||
        isAmong('write', asked) ||
        withoutCaseAndPunctuation(value) === withoutCaseAndPunctuation(text)),
  );
  const typos = misspelt(text, withSameWords(text, [...aliased, ...modest]));
  if (typos.length > 0) return typos;
  return modest
    .map(({ value }) => value)
    .filter((value) => {
      const granted = termsOf(value);
      return (
        asked.some((term) => term !== 'read') &&
        asked.every((term) => isAmong(term, granted)) &&
        granted.every((term) => term === 'read' || isAmong(term, asked))
      );
    });
}

/** The permissions that a list asks for. A misspelt one counts, so that it is not reported again as missing. */
export const askedIn = (list: Site, permissions: readonly Choice[]): string[] =>
  list.items.flatMap(
    ({ text, written = '', field }) => text ?? severalValues(field, written) ?? nearest(written, permissions),
  );

export const isPermission = (permissions: readonly Choice[], noun: string): Constraint => ({
  rule: unknownPermission,
  accepts: (text) => permissions.some(({ value, partial }) => value === text && !partial),
  summary: series(
    permissions.map(({ value, partial }) => code(partial ? `${value}…` : value)),
    'or',
  ),
  explain(text, site) {
    if (startsNegated(text)) {
      return {
        fault: `${quote(text)} is not ${noun}`,
        advice: 'The list names only what is wanted.',
        fixes: () => removal(site),
      };
    }
    const whole = permissions.filter(({ partial }) => !partial);
    return notGranted(whole, noun, text, site, nearestPermissions(text, whole));
  },
});
