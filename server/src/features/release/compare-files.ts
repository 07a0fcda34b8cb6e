import { inByteOrder } from '../../base/bytes';
import { basename, relative } from '../../base/paths';
import { count, MIB } from '../../base/wording';
import type { Context } from '../../core/context';
import type { PackageFiles } from '../../core/package-files';
import { type Steps, stepThrough } from '../../engine/steps';
import { describePaths, filesOf, shipmentOf } from '../pack/shipment';
import type { Differences } from './change';

const MAX_TEXT_BYTES = MIB;

/** By their paths in the package: those that ship, or without an archive, those that git does not ignore. */
function* releasedFiles({ manifest }: Context, files: PackageFiles): Steps<Map<string, string>> {
  const { shipping, fileName } = manifest.format;
  const plan = typeof shipping === 'string' || files.archive ? undefined : shipping.plan(manifest.root);
  const all =
    plan && typeof shipping !== 'string'
      ? filesOf(yield* shipmentOf(files, shipping, plan, { isNamesOnly: true })).map(
          ({ path, source }) => [path, source] as const,
        )
      : (yield* files.walk(files.archive ? 'all' : 'tracked')).flatMap(({ path, kind }) =>
          kind === 'file' && basename(path) !== '.git' ? [[relative(files.folder, path), path] as const] : [],
        );
  return new Map(
    all.filter(([name]) => name !== fileName && (typeof shipping === 'string' || name !== shipping.signatureFile)),
  );
}

/** Git may check a text out with other line ends than it stores. */
function isSameText(earlier: PackageFiles, old: string, files: PackageFiles, now: string): boolean {
  const [a, b] = [earlier.text(old, MAX_TEXT_BYTES), files.text(now, MAX_TEXT_BYTES)];
  return a !== undefined && !a.includes('\0') && a === b?.replaceAll('\r\n', '\n');
}

/** With `isFromGit`, the earlier package lacks what git ignores, such as what is built. */
export function* compareFiles(before: Context, after: Context, isFromGit: boolean): Steps<Differences> {
  const [earlier, files] = [before.files, after.files];
  if (!earlier || !files) return { changes: [], uncompared: [] };
  const [old, now] = [yield* releasedFiles(before, earlier), yield* releasedFiles(after, files)];
  const names = inByteOrder([...new Set([...old.keys(), ...now.keys()])]);
  const states = yield* stepThrough(names, (name) => {
    const [was, is] = [old.get(name), now.get(name)];
    if (is === undefined) return 'gone';
    if (was === undefined) return isFromGit && files.isLeftOutByGit(is) ? 'not in git' : 'new';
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
