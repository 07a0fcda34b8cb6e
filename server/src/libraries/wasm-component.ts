// Reads the imports and exports of a WebAssembly component, as the Component Model's Binary.md lays them out.
import { hasSignature } from '../base/bytes';
import { KIB, MIB } from '../base/wording';

export const WASM_SIGNATURE = [0x00, 0x61, 0x73, 0x6d];

const CORE_MODULE = [...WASM_SIGNATURE, 0x01, 0x00, 0x00, 0x00];
const COMPONENT = [...WASM_SIGNATURE, 0x0d, 0x00, 0x01, 0x00];
const [IMPORTS, EXPORTS, LAST_KNOWN_SECTION] = [10, 11, 12];
const [CORE_SORT, VALUE, TYPE, INSTANCE] = [0, 2, 3, 5];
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

class Unknown extends Error {}

class Bytes {
  offset = 0;

  constructor(readonly bytes: Uint8Array) {}

  byte(most = 0xff): number {
    const byte = this.bytes[this.offset++];
    if (byte === undefined || byte > most) throw new Unknown();
    return byte;
  }

  /** LEB128. */
  number(): number {
    for (let value = 0, scale = 1; scale < 2 ** 35; scale *= 0x80) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
    throw new Unknown();
  }

  name(): string {
    this.byte(1);
    const length = this.number();
    if (this.offset + length > this.bytes.length) throw new Unknown();
    return new TextDecoder().decode(this.bytes.subarray(this.offset, (this.offset += length)));
  }

  /** Skips what an import or export is said to be. False for another name for a type, which needs nothing of a host. */
  description(): boolean {
    const sort = this.byte(INSTANCE);
    const bound = sort === CORE_SORT ? this.byte() : sort === VALUE || sort === TYPE ? this.byte(1) : undefined;
    const isNewResource = sort === TYPE && bound === 1;
    if (!isNewResource) this.number();
    return sort !== TYPE || isNewResource;
  }

  entries(readEntry: () => string[]): string[] {
    const names: string[] = [];
    for (let left = this.number(); left > 0; left--) names.push(...readEntry());
    if (this.offset !== this.bytes.length) throw new Unknown();
    return names;
  }
}

const importsIn = (body: Bytes): string[] =>
  body.entries(() => {
    const name = body.name();
    return body.description() ? [name] : [];
  });

const exportsIn = (body: Bytes): string[] =>
  body.entries(() => {
    const name = body.name();
    if (body.byte(INSTANCE) === CORE_SORT) body.byte();
    body.number();
    if (body.byte(1) === 1) body.description();
    return [name];
  });

/** Most sections are a few bytes long, so one read serves many. */
function buffered(read: ReadAt): (length: number, from: number) => Uint8Array {
  let [start, window]: [number, Uint8Array] = [0, new Uint8Array()];
  return (length, from) => {
    if (from + length > start + window.length) {
      const bytes = read(Math.max(length, WINDOW), from);
      if (!bytes) throw new Unknown();
      [start, window] = [from, bytes];
    }
    return window.subarray(from - start, from - start + length);
  };
}

function readSections(read: ReturnType<typeof buffered>, size: number): Binary {
  const found: Record<'imports' | 'exports', string[][]> = { imports: [], exports: [] };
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
    const isRead = id === IMPORTS || id === EXPORTS;
    if (count > MAX_SECTIONS || (isRead && length > MAX_SECTION_BYTES)) return { is: 'unknown' };
    if (id === IMPORTS) found.imports.push(importsIn(new Bytes(read(length, start))));
    if (id === EXPORTS) found.exports.push(exportsIn(new Bytes(read(length, start))));
  }
  return { is: 'component', imports: found.imports.flat(), exports: found.exports.flat() };
}

export function readBinary(readAt: ReadAt, size: number): Binary {
  const read = buffered(readAt);
  try {
    const head = read(COMPONENT.length, 0);
    if (hasSignature(head, COMPONENT)) return readSections(read, size);
    if (hasSignature(head, CORE_MODULE)) return { is: 'core module' };
    return { is: head.length < COMPONENT.length && hasSignature(head, WASM_SIGNATURE) ? 'cut short' : 'unknown' };
  } catch (error) {
    if (error instanceof Unknown) return { is: 'unknown' };
    throw error;
  }
}
