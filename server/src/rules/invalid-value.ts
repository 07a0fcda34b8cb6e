import { code } from '../base/markdown';
import { MAX_LISTED, nearest, respellings } from '../base/nearest';
import { alternatives, quote, series, shorten } from '../base/wording';
import { nameOf } from '../core/describe';
import { changeTo, nextItem, put, removal } from '../core/edits';
import type { Choice, Constraint, Explanation } from '../core/meaning';
import type { Rule } from '../core/rule';
import { sampleFor } from '../core/sample';
import { Site } from '../core/site';

export const invalidValue: Rule = {
  id: 'invalid-value',
  severity: 'error',
  summary: 'A value is not in its closed set, is out of range, or is empty where it may not be.',
  why: 'The host refuses the manifest, or its specification forbids the value. The message says which.',
  fix: 'Changes the value to the nearest one that is allowed.',
};

/** Explains a value that is not among `choices`, which are `noun` ("a hook type"). */
export function notAmong(
  choices: readonly Choice[],
  noun: string,
  text: string,
  suggestions = nearest(text, choices),
): Explanation {
  const values = choices.map(({ value }) => value);
  const isShort = values.length <= MAX_LISTED;
  const listing = isShort ? `Use ${alternatives(values)}.` : `Use one such as ${alternatives(values.slice(0, 3))}.`;
  return {
    fault: `${quote(text)} is not ${noun}`,
    advice: suggestions.length > 0 ? undefined : listing,
    suggestions,
    otherwise: isShort ? values : [],
  };
}

export const memberOf = (choices: readonly Choice[], noun: string): Constraint => ({
  rule: invalidValue,
  accepts: (text) => choices.some(({ value }) => value === text),
  summary: series(
    choices.map(({ value }) => code(value)),
    'or',
  ),
  json: { enum: choices.map(({ value }) => value) },
  explain: (text) => notAmong(choices, noun, text),
});

/** As `notAmong`, for a value that grants or triggers something. No fix puts in a value that was not meant. */
export function notGranted(
  choices: readonly Choice[],
  noun: string,
  text: string,
  site: Site,
  suggestions = respellings(text, choices),
): Explanation {
  const fault = `${quote(text)} is not ${noun}`;
  if (suggestions.length > 0) return { fault, suggestions };
  return { fault, advice: `Use ${alternatives(choices.map(({ value }) => value))}.`, fixes: () => removal(site) };
}

/** For a list's item that grants or triggers something, such as a platform. */
export const grantOf = (choices: readonly Choice[], noun: string): Constraint => ({
  ...memberOf(choices, noun),
  explain: (text, site) => notGranted(choices, noun, text, site),
});

export const notEmpty: Constraint = {
  rule: invalidValue,
  accepts: (text) => text !== '',
  summary: 'not empty',
  json: { minLength: 1 },
  explain: (_text, site, context) => ({
    fault: `${nameOf(site)} is empty`,
    advice: 'Give it a value.',
    fixes() {
      const sample = sampleFor(site, context);
      return typeof sample === 'string' && sample ? [changeTo(site, sample, { arbitrary: true })] : [];
    },
  }),
};

export const hasItems: Constraint = {
  rule: invalidValue,
  holds: (site) => site.items.length > 0,
  summary: 'at least one item',
  json: { minItems: 1 },
  explain: (_text, site, context) => ({
    fault: `${nameOf(site)} is empty`,
    advice: 'Add at least one item.',
    fixes: () => [{ title: 'Add an item', edits: put(nextItem(site), sampleFor(nextItem(site), context)) }],
  }),
};

export const hasFields: Constraint = {
  rule: invalidValue,
  holds: (site) => (site.children?.size ?? 0) > 0,
  summary: 'at least one field',
  json: { minProperties: 1 },
  explain(_text, site, context) {
    const keys = [...(site.field.properties?.keys() ?? [])];
    return {
      fault: `${nameOf(site)} has none of ${alternatives(keys)}`,
      advice: 'Add at least one.',
      fixes: () =>
        keys.map((key) => ({ title: `Add ${quote(key)}`, edits: put(site.at(key), sampleFor(site.at(key), context)) })),
    };
  },
};

export function positive(kind: 'number' | 'whole number'): Constraint {
  const fits = (value = 0): boolean =>
    value > 0 && (kind === 'number' ? Number.isFinite(value) : Number.isInteger(value));
  return {
    rule: invalidValue,
    holds: (site) => fits(site.number),
    summary: `a ${kind} above 0`,
    json: { type: kind === 'number' ? 'number' : 'integer', exclusiveMinimum: 0 },
    explain: (text, site) => ({
      fault: `${nameOf(site)} is ${Number(text) === Infinity ? 'too large a number' : shorten(text, 40)}`,
      advice: `Use a ${kind} above 0.`,
      fixes: () =>
        [Math.abs(kind === 'number' ? Number(text) : Math.round(Number(text)))]
          .filter(fits)
          .map((value) => ({ title: `Change to ${value}`, edits: put(site, value) })),
    }),
  };
}
