import greater from 'semver/functions/gt.js';
import increment from 'semver/functions/inc.js';
import parse from 'semver/functions/parse.js';
import satisfies from 'semver/functions/satisfies.js';
import minVersion from 'semver/ranges/min-version.js';
import validRange from 'semver/ranges/valid.js';

export const isRange = (text: string): boolean => validRange(text) !== null;

export const isInRange = (version: string, range: string): boolean => satisfies(version, range);

export const bump = (version: string, part: 'prerelease' | 'patch' | 'minor' | 'major'): string | undefined =>
  increment(version, part) ?? undefined;

/** Undefined for a text that is not SemVer as it stands. */
export function versionParts(version: string): { major: number; minor: number; isPrerelease: boolean } | undefined {
  const parsed = /^\d\S*$/.test(version) ? parse(version) : null;
  return parsed ? { major: parsed.major, minor: parsed.minor, isPrerelease: parsed.prerelease.length > 0 } : undefined;
}

/** Both must be SemVer. */
export const isHigher = (version: string, than: string): boolean => greater(version, than);

/** Whether a version or a range starts later than another. True if either cannot be read. */
export function demandsLater(range: string, than: string): boolean {
  const [least, earlier] = [range, than].map((each) => (validRange(each) === null ? null : minVersion(each)));
  return !least || !earlier || greater(least, earlier);
}
