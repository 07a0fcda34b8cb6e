import { inByteOrder } from '../../base/bytes';
import { count, MIB } from '../../base/wording';
import type { Context } from '../../core/context';
import { ifRead, type PackageFiles } from '../../core/package-files';
import { type Steps, stepThrough } from '../../engine/steps';
import { describePaths } from '../pack/shipment';
import type { Differences } from './change';
import { releasedFiles } from './released-files';

const MAX_TEXT_BYTES = MIB;

/** Git may check a text out with other line ends than it stores. */
function isSameText(earlier: PackageFiles, old: string, files: PackageFiles, now: string): boolean {
  const [a, b] = [ifRead(earlier.text(old, MAX_TEXT_BYTES)), ifRead(files.text(now, MAX_TEXT_BYTES))];
  return a !== undefined && !a.includes('\0') && a === b?.replaceAll('\r\n', '\n');
}

/** Whether executable bits count. Only an archive keeps them, and a disk that sets one on the manifest sets it on all. */
const hasModes = ({ manifest, files }: Context): boolean =>
  typeof manifest.format.shipping !== 'string' && files?.stat(manifest.path)?.isExecutable === false;

/** With `isFromGit`, the earlier package lacks what git ignores, such as what is built. */
export function* compareFiles(before: Context, after: Context, isFromGit: boolean): Steps<Differences> {
  const [earlier, files] = [before.files, after.files];
  if (!earlier || !files) return { changes: [], uncompared: [] };
  const [old, now] = [yield* releasedFiles(before.manifest, earlier), yield* releasedFiles(after.manifest, files)];
  if (!old || !now) {
    return { changes: [], uncompared: ['The files are not compared, since a manifest does not say which ship.'] };
  }
  const unreadableFolders = [...new Set([...old.unreadableFolders, ...now.unreadableFolders])];
  const names = inByteOrder([...new Set([...old.byName.keys(), ...now.byName.keys()])]).filter(
    (name) => !unreadableFolders.some((folder) => name.startsWith(`${folder}/`)),
  );
  const comparesModes = hasModes(before) && hasModes(after);
  const states = yield* stepThrough(names, (name) => {
    const [was, is] = [old.byName.get(name), now.byName.get(name)];
    if (is === undefined) return 'gone';
    if (was === undefined) return isFromGit && files.isLeftOutByGit(is) ? 'not in git' : 'new';
    if (comparesModes && earlier.stat(was)?.isExecutable !== files.stat(is)?.isExecutable) return 'changed';
    if (earlier.stat(was)?.size !== files.stat(is)?.size) {
      return isFromGit && isSameText(earlier, was, files, is) ? 'same' : 'changed';
    }
    const [oldDigest, newDigest] = [earlier.digest(was), files.digest(is)];
    if (oldDigest === undefined || newDigest === undefined) return 'unreadable';
    return oldDigest === newDigest ? 'same' : 'changed';
  });
  const having = (state: (typeof states)[number]): string[] => names.filter((_, index) => states[index] === state);
  const changes = (['changed', 'new', 'gone'] as const).flatMap((state) => {
    const paths = having(state);
    const first = now.byName.get(paths[0] ?? '');
    const message = `${count(paths.length, 'file')} ${paths.length > 1 ? 'are' : 'is'} ${state}: ${describePaths(paths)}.`;
    return paths.length > 0
      ? { level: 'patch' as const, pointer: '', message, place: first === undefined ? undefined : { path: first } }
      : [];
  });
  const notCompared = (what: string, paths: readonly string[]): string[] =>
    paths.length > 0 ? [`${what} is not compared: ${describePaths(paths)}.`] : [];
  return {
    changes,
    uncompared: [
      ...notCompared('What git ignores', having('not in git')),
      ...notCompared('What cannot be read', [...unreadableFolders, ...having('unreadable')]),
    ],
  };
}
