import { inByteOrder, toLatin1 } from '../../base/bytes';
import { groupBy } from '../../base/collections';
import { ancestors, isWithin, relative } from '../../base/paths';
import { count, MIB, quote } from '../../base/wording';
import type { Context } from '../../core/context';
import { ifRead, type PackageFiles } from '../../core/package-files';
import { type Steps, stepThrough } from '../../engine/steps';
import type { Revision } from '../../git/revision';
import { digestInPointer, MAX_POINTER_BYTES } from '../../packing/lfs';
import { describePaths } from '../pack/shipment';
import type { Change, Differences } from './change';
import type { ChangeKind } from './levels';
import { type ReleasedFiles, releasedFiles } from './released-files';

const MAX_TEXT_BYTES = 64 * MIB;
const MAX_NAMED_UNCOMPARED = 3;

/** One side's file. */
interface Located {
  readonly files: PackageFiles;
  readonly path: string;
}

/** Git may check a text out with other line ends than it stores, and with its id filled in. */
function isSameText(...sides: readonly Located[]): boolean {
  const [a, b] = sides.map(({ files, path }) => ifRead(files.bytes(path, MAX_TEXT_BYTES)));
  if (!a || !b || a.length === MAX_TEXT_BYTES || a.includes(0)) return false;
  const [old, now] = [a, b].map((bytes) => new TextDecoder('latin1').decode(bytes));
  return old === now?.replaceAll('\r\n', '\n').replace(/\$Id:[^$\n]*\$/g, '$Id$');
}

/** A Git LFS pointer stands for its content. */
function pointedTo({ files, path }: Located): string | undefined {
  const bytes =
    (files.stat(path)?.size ?? 0) <= MAX_POINTER_BYTES ? ifRead(files.bytes(path, MAX_POINTER_BYTES)) : undefined;
  return bytes && digestInPointer(toLatin1(bytes));
}

function isSameContent(was: Located, is: Located, isFromGit: boolean): boolean | undefined {
  const [oldPointed, newPointed] = [was, is].map(pointedTo);
  const mayBeEqual =
    (oldPointed ?? newPointed) !== undefined || was.files.stat(was.path)?.size === is.files.stat(is.path)?.size;
  if (!mayBeEqual) return isFromGit && isSameText(was, is);
  const [old, now] = [oldPointed ?? was.files.digest(was.path), newPointed ?? is.files.digest(is.path)];
  return old === undefined || now === undefined ? undefined : old === now;
}

/**
 * Whether executable bits are compared. Only an archive keeps them. If even the manifest has one, the disk probably
 * sets it on every file.
 */
const hasModes = ({ manifest, files }: Context): boolean =>
  typeof manifest.format.shipping !== 'string' && files?.stat(manifest.path)?.isExecutable === false;

/** One line for each reason, however many files there are. `reasons` has each file's. */
const describeUncompared = (reasons: ReadonlyMap<string, string>): string[] =>
  Array.from(
    groupBy(reasons, ([, reason]) => reason),
    ([reason, entries]) =>
      `What ${reason} is not compared: ${describePaths(
        entries.map(([name]) => name),
        MAX_NAMED_UNCOMPARED,
      )}.`,
  );

const EVENTS = ['changed', 'new', 'gone'] as const;

function describeChanges(events: ReadonlyMap<string, ChangeKind>, { manifest }: Context, now: ReleasedFiles): Change[] {
  const isProgram = ([name, event]: [string, ChangeKind]): boolean =>
    event !== 'changed' && manifest.format.publicFiles?.test(name) === true;
  const placeOf = (name = ''): Change['place'] =>
    now.byName.has(name) ? { path: now.byName.get(name) ?? '' } : undefined;
  const ofPrograms = [...events].filter(isProgram).map(([name, event]): Change => ({
    level: event === 'gone' ? 'major' : 'minor',
    pointer: '',
    message: `The program ${quote(name)} is ${event}.`,
    place: placeOf(name),
  }));
  const ofOthers = EVENTS.flatMap((event): Change | [] => {
    const names = [...events].flatMap((entry) => (entry[1] === event && !isProgram(entry) ? entry[0] : []));
    const message = `${count(names.length, 'file')} ${names.length > 1 ? 'are' : 'is'} ${event}: ${describePaths(names)}.`;
    return names.length > 0 ? { level: 'patch', pointer: '', message, place: placeOf(names[0]) } : [];
  });
  return [...ofPrograms, ...ofOthers];
}

/** A `revision` lacks what git ignores, such as what is built. */
export function* compareFiles(before: Context, after: Context, revision: Revision | undefined): Steps<Differences> {
  const [earlier, files] = [before.files, after.files];
  if (!earlier || !files) return { changes: [], uncompared: [] };
  const old = yield* releasedFiles(before.manifest, earlier, revision ? 'source' : 'tracked');
  // Git tracks a file that was added by force, although it ignores it.
  const forced =
    revision && old
      ? [
          ...old.byName.keys(),
          ...revision.added.flatMap((path) => (isWithin(files.folder, path) ? relative(files.folder, path) : [])),
        ]
      : [];
  const now = yield* releasedFiles(after.manifest, files, 'tracked', forced);
  if (!old || !now) {
    return { changes: [], uncompared: ['The files are not compared, since a manifest does not say which ship.'] };
  }
  const reasons = new Map([...old.unread, ...now.unread]);
  for (const [path, reason] of revision?.unknown ?? []) {
    if (isWithin(earlier.folder, path) && path !== before.manifest.path) {
      reasons.set(relative(earlier.folder, path), reason);
    }
  }
  const names = inByteOrder([...new Set([...old.byName.keys(), ...now.byName.keys()])]).filter(
    (name) => !ancestors(`/${name}`).some((each) => reasons.has(each.slice(1))),
  );
  const [comparesModes, events] = [hasModes(before) && hasModes(after), new Map<string, ChangeKind>()];
  const hasArchive = typeof after.manifest.format.shipping !== 'string';
  yield* stepThrough(names, (name) => {
    const [was, is] = [old.byName.get(name), now.byName.get(name)];
    if (is === undefined) return events.set(name, 'gone');
    if (was === undefined && revision?.isIgnored(is) && !files.archive) {
      return hasArchive && reasons.set(name, 'git ignores');
    }
    if (was === undefined) return events.set(name, 'new');
    if (was === is && revision?.unchanged.has(is)) return undefined;
    const hasNewMode = comparesModes && earlier.stat(was)?.isExecutable !== files.stat(is)?.isExecutable;
    const isSame =
      !hasNewMode && isSameContent({ files: earlier, path: was }, { files, path: is }, revision !== undefined);
    return isSame === undefined ? reasons.set(name, 'cannot be read') : isSame || events.set(name, 'changed');
  });
  return { changes: describeChanges(events, after, now), uncompared: describeUncompared(reasons) };
}
