// Verifies `signature.sig` as `weft-pack verify` does.
import { toHex } from '../../base/bytes';
import { ancestors, basename, child, relative } from '../../base/paths';
import { byteSize, KIB, MIB } from '../../base/wording';
import type { Context } from '../../core/context';
import { type Entry, type PackageFiles, SlowFact, type Steps } from '../../core/package-files';
import { signsDigestOf } from '../../libraries/signatures.lazy';
import { MAX_FILES, PRIVATE_KEY } from './private-key';

export const SIGNATURE = 'signature.sig';

const PUBLIC_KEY = 'weft-sign.pub';
const MAX_HEX_FILE = KIB;
const MAX_HASHED_BYTES = 4096 * MIB;
const FILES_A_STEP = 50;

export type Verification =
  | { readonly is: 'absent' }
  | { readonly is: 'not verified'; readonly why: string }
  | { readonly is: 'good' | 'stale'; readonly key: string };

function savedText(files: PackageFiles, path: string): string | undefined {
  const bytes = files.bytes(path, MAX_HEX_FILE);
  return bytes && new TextDecoder().decode(bytes).trim();
}

function nearestKey(files: PackageFiles): { path: string; hex: string } | undefined {
  for (const path of ancestors(files.folder).flatMap((folder) => [
    child(folder, PUBLIC_KEY),
    child(folder, `keys/${PUBLIC_KEY}`),
  ])) {
    if (!files.isAbsent(path)) return { path, hex: savedText(files, path) ?? '' };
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
function* signedFiles(files: PackageFiles): Steps<string[] | string> {
  const names: string[] = [];
  let bytes = 0;
  for (const entries of files.walk('all')) {
    for (const entry of entries) {
      const obstacle = obstacleAt(entry, files);
      if (obstacle) return obstacle;
      bytes += files.sizeOf(entry.path) ?? 0;
      if (names.push(relative(files.folder, entry.path)) % FILES_A_STEP === 0) yield;
    }
    if (names.length > MAX_FILES || bytes > MAX_HASHED_BYTES) {
      return `it has over ${MAX_FILES} files or ${byteSize(MAX_HASHED_BYTES)}`;
    }
    yield;
  }
  return names.filter((name) => name !== SIGNATURE);
}

// A string's own order puts a character outside the basic plane before U+E000, and its UTF-8 bytes do not.
const sortKey = (name: string): string => toHex(new TextEncoder().encode(name));

const VERIFICATION = new SlowFact(function* (files): Steps<Verification> {
  const lookup = files.find(SIGNATURE);
  if (lookup.found !== 'file') return { is: 'absent' };
  const key = nearestKey(files);
  if (!key) return { is: 'not verified', why: `there is no ${PUBLIC_KEY} at or above the package` };
  if (!/^[\da-f]{64}$/i.test(key.hex)) return { is: 'not verified', why: `no ${PUBLIC_KEY} can be read as a key` };
  const names = yield* signedFiles(files);
  if (typeof names === 'string') return { is: 'not verified', why: names };

  let [list, isWhole] = ['', true];
  for (const { name } of names
    .map((each) => ({ name: each, key: sortKey(each) }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))) {
    const digest = yield* files.digest(child(files.folder, name));
    // It goes on, so that files which come over a network are all asked for at once.
    isWhole &&= digest !== undefined;
    list += `${name}\t${digest ?? ''}\n`;
    yield;
  }
  if (!isWhole) return { is: 'not verified', why: 'a part of the package cannot be read' };
  const signature = savedText(files, lookup.path);
  if (signature === undefined) return { is: 'not verified', why: `${SIGNATURE} cannot be read` };
  return {
    is: /^[\da-f]{128}$/i.test(signature) && signsDigestOf(list, signature, key.hex) ? 'good' : 'stale',
    key: key.path,
  };
});

/** Nothing until the files are hashed. */
export const verificationOf = ({ files }: Context): Verification | undefined =>
  files?.find(SIGNATURE).found === 'file' ? files.whenReady(VERIFICATION) : { is: 'absent' };
