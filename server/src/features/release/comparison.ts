import type { Context } from '../../core/context';
import { redact } from '../../core/format';
import { Manifest } from '../../core/manifest';
import { packageName } from '../../core/symbols';
import { step, type Steps } from '../../engine/steps';
import type { Revision } from '../../git/revision';
import { bump, isHigher, versionParts } from '../../libraries/ranges.lazy';
import { type Change, type Differences, type Level, LEVELS } from './change';
import { compareFiles } from './compare-files';
import { compareManifests } from './compare-manifests';
import { newPermissions } from './new-permissions';

/** How a package differs from its previous version. */
export interface Comparison extends Differences {
  readonly path: string;
  readonly flavour: string;
  readonly name: string;
  readonly from: string | undefined;
  readonly to: string | undefined;
  readonly needs: Level | 'none';
  /** The least version that the changes need, where the present one is lower. */
  readonly least: string | undefined;
}

/**
 * Before 1.0.0, a breaking change needs only a new minor version, and a feature only a new patch version, as in npm's
 * caret ranges. After a pre-release, any higher version will do.
 */
function leastVersionNeeded(from = '', to = '', needs: Level | 'none'): string | undefined {
  const [old, now] = [versionParts(from), versionParts(to)];
  if (!old || !now || needs === 'none') return undefined;
  const shift = old.isPrerelease ? 2 : old.major > 0 ? 0 : old.minor > 0 ? 1 : 2;
  const part = LEVELS[LEVELS.indexOf(needs) + shift] ?? 'patch';
  const isFarEnough = {
    major: now.major > old.major,
    minor: now.major > old.major || now.minor > old.minor,
    patch: true,
  }[part];
  return isFarEnough && isHigher(to, from) ? undefined : bump(from, part);
}

const rankOf = ({ isPermission, level }: Change): number => (isPermission ? -1 : LEVELS.indexOf(level));

function conclude(
  manifest: Manifest,
  [before, after]: (Manifest | undefined)[],
  { changes, uncompared }: Differences,
): Comparison {
  const [from, to] = [before?.siteWith('version')?.written, after?.siteWith('version')?.written];
  const needs = LEVELS.find((level) => changes.some((change) => change.level === level)) ?? 'none';
  const { path, format } = manifest;
  const sorted = changes
    .map((change) => ({ ...change, message: redact(format, change.message) }))
    .sort((a, b) => rankOf(a) - rankOf(b));
  const name = redact(format, packageName(manifest));
  return {
    path,
    flavour: format.id,
    name,
    from,
    to,
    needs,
    least: leastVersionNeeded(from, to, needs),
    changes: sorted,
    uncompared,
  };
}

/** Without a previous version, the package and all its permissions are new. */
export function* comparePackage(before: Context | undefined, after: Context, revision?: Revision): Steps<Comparison> {
  const { manifest } = after;
  if (!before) {
    const permissions = newPermissions(manifest.withText(manifest.format.syntax.print({})), manifest);
    const isNew = { level: 'minor', pointer: '', message: 'The package is new.' } as const;
    return conclude(manifest, [undefined, manifest], {
      changes: [isNew, ...permissions],
      uncompared: [],
    });
  }
  const parts = [
    yield* step(() => compareManifests(before.manifest, after)),
    yield* compareFiles(before, after, revision),
  ];
  return conclude(manifest, [before.manifest, manifest], {
    changes: parts.flatMap(({ changes }) => changes),
    uncompared: parts.flatMap(({ uncompared }) => uncompared),
  });
}

export const removalOf = (manifest: Manifest): Comparison =>
  conclude(manifest, [manifest, undefined], {
    changes: [{ level: 'major', pointer: '', message: 'The package is gone.' }],
    uncompared: [],
  });

/** A sentence. */
export function describeVerdict({ from, to, needs, least, uncompared }: Comparison): string {
  if (needs === 'none') return uncompared.length > 0 ? 'No change was found in the rest.' : 'Nothing has changed.';
  if (least) return `This is a ${needs} change, so the version must be at least ${least}.`;
  const isJudged = versionParts(from ?? '') && versionParts(to ?? '');
  return `This is a ${needs} change${isJudged ? ', and the version is high enough' : ''}.`;
}
