import { getOrCreate } from '../../base/collections';
import { basename, child, relative } from '../../base/paths';
import { isUnread, openable, type PackageFiles, type Unread, unread } from '../../core/package-files';
import { longQuery } from '../../engine/query';
import { type Steps, stepThrough } from '../../engine/steps';
import { programKindOf } from './program-kind';

const MAX_ENTRIES = 200_000;

/** `libpad.so.1.2` stands for `libpad.so.1` and `libpad.so` too. */
function namesFor(path: string): string[] {
  const names = [basename(path)];
  for (const name of names) if (/\.so(?:\.\d+)+$/.test(name)) names.push(name.replace(/\.\d+$/, ''));
  return names;
}

/** The files of `payload/`, by each name that a program may need them by. Their paths start at the package's folder. */
const payloadByName = longQuery(function* (files: PackageFiles): Steps<ReadonlyMap<string, string[]> | Unread> {
  const entries = yield* files.walkUpTo(MAX_ENTRIES, 'all', child(files.folder, 'payload'));
  if (isUnread(entries)) return entries;
  const closed = entries.find(({ kind }) => kind === 'unreadable folder');
  if (closed) return unread(closed.path, 'cannot be read', 'Make it readable.');
  const names = entries.flatMap(({ path, kind }) => (kind === 'folder' ? [] : relative(files.folder, path)));
  const sonames = yield* stepThrough(names, (name) => {
    const path = /\.so\b/.test(basename(name)) ? openable(files.find(name)) : undefined;
    const kind = typeof path === 'string' ? programKindOf(files, path) : undefined;
    return kind?.is === 'ELF' ? kind.soname : undefined;
  });
  const byName = new Map<string, string[]>();
  for (const [index, name] of names.entries()) {
    for (const each of new Set([...namesFor(name), sonames[index] ?? basename(name)])) {
      getOrCreate(byName, each, () => []).push(name);
    }
  }
  return byName;
});

/** The bytes in all files of `payload/`. */
export const payloadBytes = longQuery(function* (files: PackageFiles): Steps<number | Unread> {
  const entries = yield* files.walkUpTo(MAX_ENTRIES, 'all', child(files.folder, 'payload'));
  if (isUnread(entries)) return entries;
  const sizes = yield* stepThrough(entries, ({ path }) => {
    const stat = files.stat(path);
    return stat?.kind === 'file' ? stat.size : 0;
  });
  return sizes.reduce((sum, size) => sum + size, 0);
});

/** The files of the payload that could be the needed library. Those with exactly that name come first. */
export function copiesOf(needed: string, files: PackageFiles): string[] | Unread {
  const byName = payloadByName(files);
  const rank = (name: string): number => Number(basename(name) !== needed);
  return isUnread(byName) ? byName : (byName.get(needed) ?? []).toSorted((a, b) => rank(a) - rank(b));
}
