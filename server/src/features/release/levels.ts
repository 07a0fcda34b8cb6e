import type { ReleaseLevel } from '../../core/meaning';
import { Site } from '../../core/site';
import type { Scalar } from '../../document/value';
import { demandsLater } from '../../libraries/ranges.lazy';
import type { Level } from './change';

// Works out a change's level from the kind of change and from the level that the field states.

export type ChangeKind = 'new' | 'changed' | 'gone';

const BY_EVENT: Record<ReleaseLevel, Record<ChangeKind, Level>> = {
  major: { new: 'minor', changed: 'major', gone: 'major' },
  feature: { new: 'minor', changed: 'patch', gone: 'major' },
  limit: { new: 'major', changed: 'major', gone: 'minor' },
  leastVersion: { new: 'major', changed: 'major', gone: 'patch' },
  demand: { new: 'major', changed: 'major', gone: 'patch' },
  minor: { new: 'minor', changed: 'minor', gone: 'patch' },
  patch: { new: 'patch', changed: 'patch', gone: 'patch' },
  noChange: { new: 'patch', changed: 'patch', gone: 'patch' },
};

/** That of the nearest field at or above a site. A key that the format does not have is a patch. */
export function statedLevel(site: Site): ReleaseLevel {
  for (let each = site; each.parent; each = each.parent) {
    const { releases } = each.parent.field.meaning;
    if (releases) return releases.get(String(each.key))?.levelAt(site) ?? 'patch';
  }
  return 'patch';
}

export const levelOf = (site: Site, event: ChangeKind): Level => BY_EVENT[statedLevel(site)][event];

/** For an item of a list or a map. In a list of what is supported, a new item allows more. */
export const levelOfItem = (item: Site, event: ChangeKind): Level =>
  BY_EVENT[statedLevel(item) === 'limit' ? 'major' : statedLevel(item)][event];

/** A flag that becomes true counts as new, and one that becomes false as gone. */
export function levelOfValue(site: Site, old: Scalar | undefined, now: Scalar | undefined): Level {
  if (statedLevel(site) === 'leastVersion' && now !== undefined && !demandsLater(String(now), String(old ?? '0.0.0'))) {
    return 'patch';
  }
  return levelOf(
    site,
    now === undefined || now === false ? 'gone' : old === undefined || old === false ? 'new' : 'changed',
  );
}
