import { basename, isAbsolute, isWithin, relative, resolve } from '../../base/paths';
import { printable } from '../../base/wording';
import type { Archive, ArchivePlan } from '../../core/archive';
import type { Format } from '../../core/format';
import type { PackageFiles } from '../../core/package-files';
import { step, type Steps } from '../../engine/steps';
import { IS_SIGNING_KEY } from '../../packing/secrets';
import { PackSelection } from '../../packing/selection';
import { type Contents, contentsOf, type Obstacle, type Shipped } from './contents';

// What an archive would hold, and what stands in its way.

/** An archive has this ending until it is whole. */
export const UNFINISHED = '.waybill-part';

const MAX_ENTRIES = 1_000_000;
const MAX_NAMED = 30;
const ONE_NAME = /^(?!\.\.?$)[^/\\:\p{Cc}]+$/u;

export interface Shipment extends Contents {
  readonly archive: Archive;
  readonly plan: ArchivePlan;
  /** Of all files, in bytes. */
  readonly size: number;
}

export interface ShipmentOptions {
  /** The folder that the archive goes to, which never ships. */
  readonly out?: string;
  /** Whose keys count as secrets, beside this archive's own. */
  readonly formats?: readonly Format[];
  /** The whole path of the signing key. It never ships, even if it is included. */
  readonly keyFile?: string;
  readonly maxEntries?: number;
  readonly isNamesOnly?: boolean;
}

function* obstaclesIn({ archive, plan, entries, size }: Shipment, keyFile: string | undefined): Iterable<Obstacle> {
  const { limits, requiredFolders = [] } = archive;
  if (![plan.name, plan.top ?? plan.name].every((name) => ONE_NAME.test(name))) {
    yield { path: plan.name, reason: 'cannot be the name of an archive' };
  }
  for (const path of requiredFolders) {
    if (!entries.some((entry) => entry.path === path && entry.isFolder)) {
      yield { path, reason: 'must be a folder of the package' };
    }
  }
  for (const { path, source, size: bytes } of entries) {
    if (source === keyFile) yield { path, reason: IS_SIGNING_KEY };
    if (limits && bytes > limits.file) {
      yield { path, reason: `has ${bytes} bytes, and the host takes ${limits.file} in a file` };
    }
  }
  if (limits && size > limits.total) {
    yield { path: plan.name, reason: `would hold ${size} bytes, and the host takes ${limits.total}` };
  }
}

/** The files that the manifest needs, and that a glob or the output folder keeps out. */
function* lostFiles(files: PackageFiles, { plan, entries, obstacles }: Shipment): Iterable<Obstacle> {
  for (const name of plan.needed) {
    const path = relative(files.folder, resolve(files.folder, name));
    const isAccounted =
      entries.some((entry) => entry.path === path) || obstacles.some((each) => isWithin(each.path, path));
    if (!isAccounted && files.find(name).found === 'file') {
      yield { path, reason: 'is needed by the manifest, and is left out' };
    }
  }
}

export function* shipmentOf(
  files: PackageFiles,
  archive: Archive,
  plan: ArchivePlan,
  options: ShipmentOptions,
): Steps<Shipment> {
  const { out, formats = [], keyFile, maxEntries = MAX_ENTRIES } = options;
  const archives = [archive, ...formats.flatMap(({ shipping }) => (typeof shipping === 'string' ? [] : shipping))];
  const selection = yield* step(() => new PackSelection(files, plan));
  const isNeverPacked = (path: string): boolean =>
    basename(path) === '.git' || path === archive.signatureFile || resolve(files.folder, path) === out;
  const isOutput = (path: string): boolean => path.endsWith(UNFINISHED) || plan.isOwn(basename(path));

  const contents = yield* contentsOf(files, {
    selection,
    isNeverPacked,
    isOutput,
    secretNames: archives.flatMap(({ secretNames = [] }) => secretNames),
    maxEntries,
    isNamesOnly: options.isNamesOnly,
  });
  const shipment = { ...contents, archive, plan, size: contents.entries.reduce((sum, { size }) => sum + size, 0) };
  const realKey = keyFile && (yield* step(() => files.realPath(keyFile)));
  const outside = selection.layout
    .filter((path) => /^\.\.(?:\/|$)/.test(path) || isAbsolute(path))
    .map((path) => ({ path, reason: 'lies outside the package' }));
  const ofTheWhole = contents.isWhole
    ? yield* step(() => [...obstaclesIn(shipment, realKey), ...lostFiles(files, shipment)])
    : [];
  return { ...shipment, obstacles: [...outside, ...contents.obstacles, ...ofTheWhole] };
}

export const filesOf = ({ entries }: Contents): Shipped[] => entries.filter(({ isFolder }) => !isFolder);

export const describeObstacle = ({ path, reason }: Obstacle): string => `${printable(path)} ${reason}.`;

/** One line, however many there are. */
export const describePaths = (paths: readonly string[], most = MAX_NAMED): string =>
  printable(paths.slice(0, most).join(', ')) + (paths.length > most ? `, and ${paths.length - most} more` : '');

export const describeLeftOut = ({ leftOut }: Contents): string => describePaths(leftOut);
