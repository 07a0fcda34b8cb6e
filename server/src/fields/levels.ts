import type { Property, Release, ReleaseLevel, Schema } from '../core/meaning';

// What a change to a field means for a release. Each field of an object states it, so none can be a patch by oversight.

const stating =
  (level: ReleaseLevel) =>
  (schema: Schema): Property => ({ schema, release: { levelAt: () => level, summary: SUMMARIES[level] } });

const SUMMARIES: Record<ReleaseLevel, string> = {
  major: 'major if changed or gone, minor if new',
  feature: 'major if gone, minor if new',
  limit: 'major if it allows less, minor if more',
  leastVersion: 'major if higher or new',
  demand: 'major if newly true',
  minor: 'minor if new or changed',
  patch: 'patch',
  noChange: 'none',
};

/** Users or other packages rely on this very value. */
export const major = stating('major');
/** Users rely on the field being present, whatever its value. */
export const feature = stating('feature');
/** It names where the package runs. Without it, the package runs everywhere. */
export const limit = stating('limit');
/** The oldest version of something that users must have. */
export const leastVersion = stating('leastVersion');
/** A flag that requires something of callers, such as a required argument. */
export const demand = stating('demand');
/** Users must have or trust what it names. */
export const minor = stating('minor');
export const patch = stating('patch');
/** It is written at release, or only for editors. */
export const noChange = stating('noChange');

/** A list of permissions. Whether a new item grants more is worked out from the permissions themselves. */
export const grants = (schema: Schema): Property => levelBy(() => 'patch', 'minor if it grants more', schema);

/** For a field whose level depends on the manifest. `summary` says how, for the format's page. */
export const levelBy = (levelAt: Release['levelAt'], summary: string, schema: Schema): Property => ({
  schema,
  release: { levelAt, summary },
});
