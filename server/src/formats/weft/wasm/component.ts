// Reads the imports and exports of a WebAssembly component, as the Component Model's Binary.md lays them out.
import { hasSignature } from '../../../base/bytes';
import { KIB, MIB } from '../../../base/wording';
import { Bytes, UnknownEncoding } from './bytes';
import { Linkage } from './linkage';

export const WASM_SIGNATURE = [0x00, 0x61, 0x73, 0x6d];

const CORE_MODULE = [...WASM_SIGNATURE, 0x01, 0x00, 0x00, 0x00];
const COMPONENT = [...WASM_SIGNATURE, 0x0d, 0x00, 0x01, 0x00];
const LAST_KNOWN_SECTION = 12;
// An id, and a size of up to five bytes.
const MAX_HEADER = 6;
const WINDOW = 64 * KIB;
const MAX_SECTION_BYTES = MIB;
const MAX_SECTIONS = 100_000;

export type Binary =
  | { readonly is: 'component'; readonly imports: readonly string[]; readonly exports: readonly string[] }
  | { readonly is: 'core module' | 'cut short' }
  /** An encoding that is not known here, or a file past the limits. */
  | { readonly is: 'unknown' };

/** Gives fewer bytes at the end of the file, and nothing where it cannot be read. */
export type ReadAt = (length: number, from: number) => Uint8Array | undefined;

/** Most sections are a few bytes long, so one read serves many. */
function buffered(read: ReadAt): (length: number, from: number) => Uint8Array {
  let [start, window]: [number, Uint8Array] = [0, new Uint8Array()];
  return (length, from) => {
    if (from + length > start + window.length) {
      const bytes = read(Math.max(length, WINDOW), from);
      if (!bytes) throw new UnknownEncoding();
      [start, window] = [from, bytes];
    }
    return window.subarray(from - start, from - start + length);
  };
}

function readSections(read: ReturnType<typeof buffered>, size: number): Binary {
  const found = new Linkage();
  for (let at = COMPONENT.length, count = 0; at < size; count++) {
    const header = new Bytes(read(MAX_HEADER, at));
    const id = header.byte(LAST_KNOWN_SECTION);
    if (header.bytes.length < MAX_HEADER && header.bytes.subarray(1).every((byte) => byte >= 0x80)) {
      return { is: 'cut short' };
    }
    const length = header.number();
    const start = at + header.offset;
    at = start + length;
    if (at > size) return { is: 'cut short' };
    const isRead = found.reads(id);
    if (count > MAX_SECTIONS || (isRead && length > MAX_SECTION_BYTES)) return { is: 'unknown' };
    if (isRead) found.read(id, new Bytes(read(length, start)));
  }
  return { is: 'component', imports: found.imports, exports: found.exports };
}

export function readBinary(readAt: ReadAt, size: number): Binary {
  const read = buffered(readAt);
  try {
    const head = read(COMPONENT.length, 0);
    if (hasSignature(head, COMPONENT)) return readSections(read, size);
    if (hasSignature(head, CORE_MODULE)) return { is: 'core module' };
    return { is: head.length < COMPONENT.length && hasSignature(head, WASM_SIGNATURE) ? 'cut short' : 'unknown' };
  } catch (error) {
    if (error instanceof UnknownEncoding || error instanceof RangeError) return { is: 'unknown' };
    throw error;
  }
}
