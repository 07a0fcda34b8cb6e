export class UnknownEncoding extends Error {}

/** A cursor in one section of a WebAssembly binary. */
export class Bytes {
  offset = 0;

  constructor(readonly bytes: Uint8Array) {}

  byte(most = 0xff): number {
    const byte = this.bytes[this.offset++];
    if (byte === undefined || byte > most) throw new UnknownEncoding();
    return byte;
  }

  /** LEB128. */
  number(): number {
    for (let value = 0, scale = 1; scale < 2 ** 35; scale *= 0x80) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
    throw new UnknownEncoding();
  }

  text(): string {
    const length = this.number();
    if (this.offset + length > this.bytes.length) throw new UnknownEncoding();
    return new TextDecoder().decode(this.bytes.subarray(this.offset, (this.offset += length)));
  }

  /** Of an import or an export. */
  name(): string {
    this.byte(1);
    return this.text();
  }

  list<T>(readItem: () => T): T[] {
    const items: T[] = [];
    for (let left = this.number(); left > 0; left--) items.push(readItem());
    return items;
  }

  optional(read: () => unknown): void {
    if (this.byte(1) === 1) read();
  }
}
