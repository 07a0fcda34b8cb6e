import { put } from '../core/edits';
import type { Manifest } from '../core/manifest';
import type { TextEdit } from '../document/text-edit';
import { bump } from '../libraries/ranges.lazy';

export interface Bump {
  readonly part: 'patch' | 'minor' | 'major';
  readonly version: string;
  readonly edits: readonly TextEdit[];
}

/** The next versions of the package, or a sentence that says why there are none. */
export function versionBumps(manifest: Manifest): { readonly current: string; readonly bumps: Bump[] } | string {
  const site = manifest.siteWith('version');
  if (!site) return `This ${manifest.format.title} manifest holds no version of the package.`;
  if (manifest.document.hasConflicts) return 'The manifest has a merge conflict. Resolve it first.';
  const current = site.text ?? '';
  const bumps = (['patch', 'minor', 'major'] as const).flatMap((part) => {
    const version = bump(current, part);
    return version ? { part, version, edits: manifest.write(put(site, version)) } : [];
  });
  return bumps.length > 0
    ? { current, bumps }
    : `"${String(site.key)}" is not a version in the form MAJOR.MINOR.PATCH. Mend it first.`;
}
