import { quote } from '../base/wording';
import { put } from '../core/edits';
import { accepts } from '../core/field';
import type { Manifest } from '../core/manifest';
import type { TextEdit } from '../document/text-edit';
import { bump, isHigher, versionParts } from '../libraries/ranges.lazy';

function partOf(from: string, to: string): Bump['part'] {
  const [old, now] = [versionParts(from), versionParts(to)];
  return old?.major !== now?.major ? 'major' : old?.minor !== now?.minor ? 'minor' : 'patch';
}

export interface Bump {
  readonly part: 'patch' | 'minor' | 'major';
  readonly version: string;
  readonly edits: readonly TextEdit[];
}

/**
 * The possible next versions, or a sentence that says why there are none. `wanted` replaces the option of the same
 * level.
 */
export function versionBumps(
  manifest: Manifest,
  wanted?: string,
): { readonly current: string; readonly bumps: Bump[] } | string {
  const site = manifest.siteWith('version');
  if (!site) return `This ${manifest.format.title} manifest holds no version of the package.`;
  if (manifest.document.hasConflicts) return 'The manifest has a merge conflict. Resolve it first.';
  const current = site.text ?? '';
  const bumps = (['patch', 'minor', 'major'] as const).flatMap((part) => {
    const next = bump(current, part);
    const version =
      next && wanted && versionParts(wanted) && isHigher(wanted, current) && partOf(current, wanted) === part
        ? wanted
        : next;
    return version ? { part, version, edits: manifest.write(put(site, version)) } : [];
  });
  return bumps.length > 0
    ? { current, bumps }
    : `"${String(site.key)}" is not a version in the form MAJOR.MINOR.PATCH. Mend it first.`;
}

/** `wanted` is a part to raise, or a whole version. Gives a sentence if that is not possible. */
export function bumpTo(
  manifest: Manifest,
  wanted: string,
): (Omit<Bump, 'part'> & { readonly current: string }) | string {
  const next = versionBumps(manifest);
  const site = manifest.siteWith('version');
  if (typeof next === 'string' || !site) return typeof next === 'string' ? next : 'The manifest has no version.';
  const { current, bumps } = next;
  const named = wanted === 'prerelease' ? bump(current, wanted) : bumps.find(({ part }) => part === wanted)?.version;
  const version = named ?? wanted.replace(/^v(?=\d)/, '');
  if (named && !accepts(site.field, named)) {
    return `This ${manifest.format.title} manifest cannot have the version ${quote(named)}.`;
  }
  if (!versionParts(version) || !accepts(site.field, version)) {
    return `${quote(wanted)} is neither major, minor, patch or prerelease, nor a version that this ${manifest.format.title} manifest can have.`;
  }
  if (!isHigher(version, current)) {
    return `${quote(version)} is not higher than the present version, ${quote(current)}.`;
  }
  return { current, version, edits: manifest.write(put(site, version)) };
}
