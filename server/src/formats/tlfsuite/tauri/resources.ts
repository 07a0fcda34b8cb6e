import { MAX_NAME_LENGTH } from '../../../base/nearest';
import { ancestors, basename, isAbsolute, isWithin, relative, resolve } from '../../../base/paths';
import { compileGlob } from '../../../libraries/glob.lazy';
import type { Platform } from './config';
import { dataAt, isData, listOf } from './data';

// Where Tauri's bundler puts a file. `folder` is the configuration's.

const LINUX_BUNDLES = ['deb', 'rpm', 'appimage'];

const segmentsOf = (path: string): string[] => path.split(/[/\\]/).filter((part) => part !== '' && part !== '.');

/** Only `*` makes a glob, and braces and parentheses are plain in it. */
function matchesGlob(folder: string, entry: string, file: string): boolean {
  const pattern = resolve(folder, entry.replaceAll('\\', '/'));
  // The folders above are not a part of the glob, whatever they are called.
  const base = ancestors(folder).find((above) => isWithin(above, pattern)) ?? folder;
  const glob = relative(base, pattern).replace(/[{}()]/g, '[$&]');
  return isWithin(base, file) && (entry.length > MAX_NAME_LENGTH || compileGlob(glob).matches(relative(base, file)));
}

/**
 * The part of a file's path that lies under an entry: empty for the file itself. Undefined if the entry does not take
 * it in.
 */
function restUnder(folder: string, entry: string, file: string): string | undefined {
  if (entry.includes('*')) return matchesGlob(folder, entry, file) ? basename(file) : undefined;
  const path = resolve(folder, entry.replaceAll('\\', '/'));
  return entry !== '' && isWithin(path, file) ? relative(path, file) : undefined;
}

/** Where a listed entry lands. */
export const listedAs = (entry: string): string =>
  [...(isAbsolute(entry) ? ['_root_'] : []), ...segmentsOf(entry).map((part) => (part === '..' ? '_up_' : part))].join(
    '/',
  );

function landsAt(resources: unknown, folder: string, file: string, wanted: string): boolean {
  if (isData(resources)) {
    return Object.entries(resources).some(([entry, destination]) => {
      const rest = restUnder(folder, entry, file);
      if (rest === undefined || typeof destination !== 'string') return rest !== undefined;
      return (segmentsOf(`${destination}/${rest}`).join('/') || basename(file)) === wanted;
    });
  }
  // What has another type is for Tauri to refuse.
  if (!Array.isArray(resources)) return resources !== undefined && resources !== null;
  return listOf(resources).some(
    (entry) =>
      typeof entry !== 'string' ||
      (restUnder(folder, entry, file) !== undefined &&
        listedAs(entry) === segmentsOf(entry).join('/') &&
        relative(folder, file) === wanted),
  );
}

function extraFiles(bundle: unknown, platform: Platform | undefined): unknown[] {
  const onLinux = LINUX_BUNDLES.flatMap((kind) => [dataAt(bundle, 'linux', kind), dataAt(bundle, kind)]);
  const onMac = [dataAt(bundle, 'macOS'), dataAt(bundle, 'macos')];
  const owners = { linux: onLinux, macos: onMac, windows: [], any: [...onLinux, ...onMac] }[platform ?? 'any'];
  return owners.map((owner) => dataAt(owner, 'files')).flatMap((files) => (isData(files) ? Object.values(files) : []));
}

/** Whether `bundle` ships a file under the path `wanted` among the resources, or as a system's extra file. */
export const ships = (
  bundle: unknown,
  platform: Platform | undefined,
  folder: string,
  file: string,
  wanted: string,
): boolean =>
  landsAt(dataAt(bundle, 'resources'), folder, file, wanted) ||
  extraFiles(bundle, platform).some(
    (source) => typeof source === 'string' && restUnder(folder, source, file) !== undefined,
  );

/** The map that ships what a list does, to the same places. Undefined if no map can. */
export function asMap(list: readonly unknown[]): Record<string, string> | undefined {
  const entries = list.flatMap((entry) => {
    if (typeof entry !== 'string' || /\*\*|\*.*\//.test(entry)) return [];
    return [[entry, entry.includes('*') ? listedAs(entry).replace(/[^/]*$/, '') : listedAs(entry)] as const];
  });
  return entries.length === list.length ? Object.fromEntries(entries) : undefined;
}
