import { nameOf } from '../core/describe';
import type { Constraint } from '../core/meaning';
import type { Rule } from '../core/rule';

export const tooLong: Rule = {
  id: 'too-long',
  severity: 'error',
  summary: "A value is over its field's length limit.",
  why: 'The host refuses the manifest, or its specification forbids the value. Formats count differently: in characters, in UTF-16 units or in bytes.',
};

const MEASURES = {
  characters: (text: string) => text.replace(/[\ud800-\udbff][\udc00-\udfff]/g, '_').length,
  'UTF-16 units': (text: string) => text.length,
  'bytes of UTF-8': (text: string) => new TextEncoder().encode(text).length,
};

export function atMost(limit: number, unit: keyof typeof MEASURES = 'characters'): Constraint {
  const measure = MEASURES[unit];
  return {
    rule: tooLong,
    // One UTF-16 unit is at most three bytes, so most texts need no measuring.
    accepts: (text) => text.length * 3 <= limit || measure(text) <= limit,
    summary: `at most ${limit} ${unit}`,
    json: { maxLength: limit },
    explain(text, site) {
      const length = measure(text);
      const counted = length === MEASURES.characters(text) ? 'characters' : unit;
      return {
        fault: `${nameOf(site)} is ${length} ${counted} long`,
        advice: `Shorten it to ${limit}.`,
      };
    },
  };
}
