import increment from 'semver/functions/inc.js';
import satisfies from 'semver/functions/satisfies.js';
import validRange from 'semver/ranges/valid.js';

export const isRange = (text: string): boolean => validRange(text) !== null;

export const isInRange = (version: string, range: string): boolean => satisfies(version, range);

export const bump = (version: string, part: 'patch' | 'minor' | 'major'): string | undefined =>
  increment(version, part) ?? undefined;
