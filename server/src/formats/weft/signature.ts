// Verifies `signature.sig` as `weft-pack verify` does.
import { inByteOrder } from '../../base/bytes';
import { ancestors, basename, child, dirname, relative } from '../../base/paths';
import { byteSize, KIB, MIB } from '../../base/wording';
import type { Context } from '../../core/context';
import type { NeededFile } from '../../core/format';
import { type Entry, ifRead, isUnread, type PackageFiles } from '../../core/package-files';
import { type Cause, fileCause } from '../../core/unchecked';
import { longQuery, sameData } from '../../engine/query';
import { step, type Steps, stepThrough } from '../../engine/steps';
import { signsDigestOf } from '../../libraries/signatures.lazy';
import { MAX_FILES, PRIVATE_KEY } from './private-key';

export const SIGNATURE = 'signature.sig';

export const PUBLIC_KEY = 'weft-sign.pub';
const MAX_HEX_FILE = KIB;
const MAX_HASHED_BYTES = 4096 * MIB;
// So that a signed package in a virtual workspace is not downloaded whole.
const MAX_FETCHED_BYTES = 64 * MIB;

interface NotVerified {
  readonly is: 'not verified';
  readonly why: string;
  /** The file that may be the cause, by being unreadable. */
  readonly unread: string | undefined;
}

const notVerified = (why: string, unread?: string): NotVerified => ({ is: 'not verified', why, unread });

export type Verification =
  { readonly is: 'absent' } | NotVerified | { readonly is: 'good' | 'stale'; readonly key: string };

/** The text whose digest is signed. The files are in the byte order of their paths. */
export const signedList = (digests: Iterable<readonly [path: string, hex: string]>): string =>
  Array.from(digests, ([path, hex]) => `${path}\t${hex}\n`).join('');

function savedText(files: PackageFiles, path: string): string | undefined {
  const bytes = ifRead(files.bytes(path, MAX_HEX_FILE));
  return bytes && new TextDecoder().decode(bytes).trim();
}

function nearestKey(files: PackageFiles): { path: string; hex: string } | undefined {
  // A key that comes inside an archive proves nothing about it.
  for (const path of ancestors(files.archive ? dirname(files.archive.path) : files.folder).flatMap((folder) => [
    child(folder, PUBLIC_KEY),
    child(folder, `keys/${PUBLIC_KEY}`),
  ])) {
    if (files.stat(path) ?? files.whyUnreadable(path)) return { path, hex: savedText(files, path) ?? '' };
  }
  return undefined;
}

/** Why a file keeps the package from being verified, if it does. */
function obstacleAt({ path, kind }: Entry, files: PackageFiles): string | undefined {
  if (basename(path) === PRIVATE_KEY) return 'the package holds a private key, which is never opened';
  const target = kind === 'link' ? files.find(relative(files.folder, path)) : undefined;
  if (target) {
    return target.found === 'file' && target.readable ? undefined : 'a link leads out of the package, or not to a file';
  }
  return kind === 'file' ? undefined : 'a part of the package cannot be read';
}

/** The signed files by their relative paths, or why they cannot all be hashed. */
function* signedFiles(files: PackageFiles): Steps<string[] | NotVerified> {
  const all = yield* files.walkUpTo(MAX_FILES, 'all');
  if (isUnread(all)) return notVerified(`it has over ${MAX_FILES} files`);
  const entries = all.filter(({ kind }) => kind !== 'folder');
  const obstacle = (yield* stepThrough(entries, (entry) => obstacleAt(entry, files))).find(Boolean);
  if (obstacle) return notVerified(obstacle, entries.find(({ kind }) => kind === 'unreadable folder')?.path);
  const sizes = yield* stepThrough(entries, ({ path }) => files.stat(path)?.size ?? 0);
  const limit = files.isRemote ? MAX_FETCHED_BYTES : MAX_HASHED_BYTES;
  if (sizes.reduce((sum, size) => sum + size, 0) > limit) return notVerified(`it is over ${byteSize(limit)}`);
  return entries.map(({ path }) => relative(files.folder, path)).filter((name) => name !== SIGNATURE);
}

const verificationIn = longQuery(
  function* (files: PackageFiles): Steps<Verification> {
    const key = yield* step(() => nearestKey(files));
    if (!key) return notVerified(`there is no ${PUBLIC_KEY} at or above the package`);
    if (!/^[\da-f]{64}$/i.test(key.hex)) return notVerified(`no ${PUBLIC_KEY} can be read as a key`, key.path);
    const names = yield* signedFiles(files);
    if ('why' in names) return names;

    const sorted = inByteOrder(names);
    const digests = yield* stepThrough(sorted, (name) => files.digest(child(files.folder, name)));
    const unread = sorted[digests.indexOf(undefined)];
    if (unread) return notVerified('a part of the package cannot be read', child(files.folder, unread));
    const list = signedList(sorted.map((name, index) => [name, digests[index] ?? '']));
    const signature = yield* step(() => savedText(files, child(files.folder, SIGNATURE)));
    if (signature === undefined) return notVerified(`${SIGNATURE} cannot be read`, child(files.folder, SIGNATURE));
    return {
      is: /^[\da-f]{128}$/i.test(signature) && signsDigestOf(list, signature, key.hex) ? 'good' : 'stale',
      key: key.path,
    };
  },
  { equals: sameData },
);

export const verificationOf = ({ files }: Context): Verification =>
  files?.find(SIGNATURE).found === 'file' ? verificationIn(files) : { is: 'absent' };

export function unreadSignedFiles(context: Context): NeededFile[] {
  const verification = verificationOf(context);
  return verification.is === 'not verified' ? [{ site: context.manifest.root, path: verification.unread }] : [];
}

export function whyNotVerified(context: Context): Cause | undefined {
  const [verification, { files }] = [verificationOf(context), context];
  return files && verification.is === 'not verified'
    ? fileCause(child(files.folder, SIGNATURE), `is not verified, since ${verification.why}`)
    : undefined;
}
