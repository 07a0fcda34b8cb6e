import { getOrCreate, groupBy } from '../base/collections';
import { child, dirname, isAbsolute, isWithin, resolve } from '../base/paths';
import type { Lookup } from '../core/package-files';
import type { Disk } from './disk';
import { ABSENT, type EntryKind, FileError, type Listing } from './file-system';

const folded = (name: string): string => name.normalize().toLowerCase();

// Built once for a folder, since a manifest may misspell thousands of its names.
const byFoldedName = new WeakMap<Listing, Map<string, string[]>>();

/** The entry that matches `name`, ignoring case. Whether NFC and NFD spellings are one file depends on the file system. */
function entryFor(
  listing: Listing,
  name: string,
  isFound: () => boolean,
): { name: string; isExact: boolean } | undefined {
  if (listing.has(name)) return { name, isExact: true };
  const composed = name.normalize();
  const alike = getOrCreate(byFoldedName, listing, () => groupBy(listing.keys(), folded)).get(folded(name)) ?? [];
  const same = alike.find((each) => each.normalize() === composed);
  const only = same ?? (alike.length === 1 ? alike[0] : undefined);
  return only === undefined ? undefined : { name: only, isExact: only === same && isFound() };
}

function leadsOutside(disk: Disk, folder: string, path: string): boolean {
  return !isWithin(disk.realPath(folder) ?? folder, disk.realPath(path) ?? '');
}

/** Resolves a path through folder listings, so that letter case counts on every system. */
export function lookUp(disk: Disk, folder: string, written: string): Lookup {
  const slashed = written.replaceAll('\\', '/');
  const names = slashed.split('/');
  let path = isAbsolute(slashed) ? `${names[0]?.toLowerCase() ?? ''}/` : folder;
  let kind: EntryKind | undefined = 'folder';
  let viaLink = false;
  for (const [index, name] of names.entries()) {
    if (kind !== 'folder') return { found: 'nothing', path: resolve(folder, slashed), isTaken: true };
    if (name === '..') path = dirname(path);
    if (name === '..' || name === '.' || name === '' || (index === 0 && isAbsolute(slashed))) continue;
    const listing = disk.listOrError(path);
    if (listing instanceof FileError) {
      return { found: listing.reason === ABSENT ? 'nothing' : 'unknown', path: resolve(folder, slashed) };
    }
    const entry = entryFor(listing, name, () => disk.stat(child(path, name)) !== undefined);
    if (!entry) return { found: 'nothing', path: resolve(folder, slashed) };
    if (!entry.isExact) names[index] = entry.name;
    path = child(path, entry.name);
    kind = listing.get(entry.name);
    viaLink ||= kind === 'link';
    if (kind === 'link') kind = disk.stat(path)?.kind;
  }
  const spelling = names.join('/');
  if (kind === 'folder' && spelling === written) return { found: 'folder', path };
  if (!kind || kind === 'folder') return { found: 'nothing', path, isTaken: true };
  if (spelling !== written) return { found: 'misspelt', path, spelling };
  return { found: 'file', path, readable: kind === 'file' && !(viaLink && leadsOutside(disk, folder, path)) };
}
