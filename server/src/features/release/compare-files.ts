import { inByteOrder } from '../../base/bytes';
import { basename, relative } from '../../base/paths';
import { count, MIB } from '../../base/wording';
import type { Archive } from '../../core/archive';
import type { Context } from '../../core/context';
import type { Manifest } from '../../core/manifest';
import type { PackageFiles } from '../../core/package-files';
import { type Steps, stepThrough } from '../../engine/steps';
import { describePaths, filesOf, shipmentOf } from '../pack/shipment';
import type { Differences } from './change';

const MAX_TEXT_BYTES = MIB;

type NamedFile = readonly [inPackage: string, wholePath: string];

/** Nothing where the manifest is too broken to say what ships. */
function* filesThatShip({ root }: Manifest, files: PackageFiles, archive: Archive): Steps<NamedFile[] | undefined> {
  const plan = archive.plan(root);
  if (!plan) return undefined;
  const shipment = yield* shipmentOf(files, archive, plan, { isNamesOnly: true });
  return filesOf(shipment).map(({ path, source }) => [path, source]);
}

function* filesAsTheyLie(files: PackageFiles): Steps<NamedFile[]> {
  const entries = yield* files.walk(files.archive ? 'all' : 'tracked');
  return entries
    .filter(({ path, kind }) => kind === 'file' && basename(path) !== '.git')
    .map(({ path }) => [relative(files.folder, path), path]);
}

/** Those that ship, or for a format without an archive, those that git does not ignore. */
function* releasedFiles({ manifest }: Context, files: PackageFiles): Steps<Map<string, string> | undefined> {
  const { shipping, fileName } = manifest.format;
  const archive = typeof shipping === 'string' ? undefined : shipping;
  const all = yield* archive && !files.archive ? filesThatShip(manifest, files, archive) : filesAsTheyLie(files);
  return all && new Map(all.filter(([name]) => name !== fileName && name !== archive?.signatureFile));
}

/** Git may check a text out with other line ends than it stores. */
function isSameText(earlier: PackageFiles, old: string, files: PackageFiles, now: string): boolean {
  const [a, b] = [earlier.text(old, MAX_TEXT_BYTES), files.text(now, MAX_TEXT_BYTES)];
  return a !== undefined && !a.includes('\0') && a === b?.replaceAll('\r\n', '\n');
}

/** Only an archive keeps them. Where the manifest itself is executable, the disk calls every file so. */
const hasModes = ({ manifest, files }: Context): boolean =>
  typeof manifest.format.shipping !== 'string' && files?.follow(manifest.path)?.isExecutable === false;

/** With `isFromGit`, the earlier package lacks what git ignores, such as what is built. */
export function* compareFiles(before: Context, after: Context, isFromGit: boolean): Steps<Differences> {
  const [earlier, files] = [before.files, after.files];
  if (!earlier || !files) return { changes: [], uncompared: [] };
  const [old, now] = [yield* releasedFiles(before, earlier), yield* releasedFiles(after, files)];
  if (!old || !now) {
    return { changes: [], uncompared: ['The files are not compared, since a manifest does not say which ship.'] };
  }
  const names = inByteOrder([...new Set([...old.keys(), ...now.keys()])]);
  const comparesModes = hasModes(before) && hasModes(after);
  const states = yield* stepThrough(names, (name) => {
    const [was, is] = [old.get(name), now.get(name)];
    if (is === undefined) return 'gone';
    if (was === undefined) return isFromGit && files.isLeftOutByGit(is) ? 'not in git' : 'new';
    if (comparesModes && earlier.follow(was)?.isExecutable !== files.follow(is)?.isExecutable) return 'changed';
    const isSame =
      earlier.sizeOf(was) === files.sizeOf(is)
        ? earlier.digest(was) === files.digest(is)
        : isFromGit && isSameText(earlier, was, files, is);
    return isSame ? 'same' : 'changed';
  });
  const having = (state: (typeof states)[number]): string[] => names.filter((_, index) => states[index] === state);
  const changes = (['changed', 'new', 'gone'] as const).flatMap((state) => {
    const paths = having(state);
    const first = now.get(paths[0] ?? '');
    const message = `${count(paths.length, 'file')} ${paths.length > 1 ? 'are' : 'is'} ${state}: ${describePaths(paths)}.`;
    return paths.length > 0
      ? { level: 'patch' as const, pointer: '', message, place: first === undefined ? undefined : { path: first } }
      : [];
  });
  const ignored = having('not in git');
  return {
    changes,
    uncompared: ignored.length > 0 ? [`What git ignores is not compared: ${describePaths(ignored)}.`] : [],
  };
}
