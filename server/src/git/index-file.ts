// Reads the paths in git's index file, as gitformat-index(5) has it: versions 2 to 4, split or not.
import { toHex, toLatin1 } from '../base/bytes';

// An entry starts with ten numbers of four bytes, such as its times and its size.
const STAT_BYTES = 40;
const IS_EXTENDED = 0x4000;

export interface GitIndex {
  /** A sparse index has folders too, which end in a slash. In a split one, an empty path only updates a shared entry. */
  readonly paths: readonly string[];
  /** For a split index: the hash in the name of the file that has the other entries, and which of those are gone. */
  readonly shared?: { readonly hash: string; readonly isDeleted: (position: number) => boolean };
}

/** An EWAH bitmap. Each marker word tells of a run of words whose bits are alike, and of how many literal words follow. */
function bitmapAt(view: DataView, start: number): (position: number) => boolean {
  const ranges: [from: number, to: number][] = [];
  const wordAt = (index: number): bigint => view.getBigUint64(start + 8 + 8 * index);
  for (let index = 0, bit = 0; index < view.getUint32(start + 4);) {
    const marker = wordAt(index++);
    const run = 64 * Number((marker >> 1n) & 0xffffffffn);
    if (marker & 1n) ranges.push([bit, bit + run]);
    bit += run;
    for (let literals = Number(marker >> 33n); literals > 0; literals--) {
      const word = wordAt(index++);
      for (let at = 0n; at < 64n; at++, bit++) if ((word >> at) & 1n) ranges.push([bit, bit + 1]);
    }
  }
  const single = new Set(ranges.flatMap(([from, to]) => (to === from + 1 ? from : [])));
  const long = ranges.filter(([from, to]) => to > from + 1);
  return (position) => single.has(position) || long.some(([from, to]) => from <= position && position < to);
}

function parse(bytes: Uint8Array, hashBytes: number): GitIndex | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const signatureAt = (at: number): string => toLatin1(bytes.subarray(at, at + 4));
  const version = view.getUint32(4);
  if (signatureAt(0) !== 'DIRC' || version < 2 || version > 4) return undefined;

  const [decoder, paths]: [InstanceType<typeof TextDecoder>, string[]] = [new TextDecoder(), []];
  let [at, name] = [12, new Uint8Array()];
  while (paths.length < view.getUint32(8)) {
    const start = at;
    at += STAT_BYTES + hashBytes;
    at += view.getUint16(at) & IS_EXTENDED ? 4 : 2;
    // Version 4 says how many bytes to drop from the path before, and then gives the rest.
    let dropped = version === 4 ? -1 : name.length;
    for (let goesOn = version === 4; goesOn; goesOn = view.getUint8(at++) > 0x7f) {
      dropped = (dropped + 1) * 0x80 + (view.getUint8(at) & 0x7f);
    }
    const end = bytes.indexOf(0, at);
    if (end < 0) return undefined;
    const kept = name.subarray(0, Math.max(0, name.length - dropped));
    name = new Uint8Array(kept.length + end - at);
    name.set(kept);
    name.set(bytes.subarray(at, end), kept.length);
    paths.push(decoder.decode(name));
    at = version === 4 ? end + 1 : start + 8 * Math.floor((end - start) / 8 + 1);
  }

  for (; at + 8 <= bytes.length - hashBytes; at += 8 + view.getUint32(at + 4)) {
    const hash = toHex(bytes.subarray(at + 8, at + 8 + hashBytes));
    if (signatureAt(at) === 'link' && !/^0+$/.test(hash)) {
      const hasBitmaps = view.getUint32(at + 4) > hashBytes;
      return { paths, shared: { hash, isDeleted: hasBitmaps ? bitmapAt(view, at + 8 + hashBytes) : () => false } };
    }
  }
  return { paths };
}

/** Undefined for a damaged file, or one of an unknown version. */
export function readGitIndex(bytes: Uint8Array, hashBytes: number): GitIndex | undefined {
  try {
    return parse(bytes, hashBytes);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
