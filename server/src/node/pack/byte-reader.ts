/** Takes bytes from a stream by their number. Each method throws where the stream ends too early. */
export class ByteReader {
  #pending: Uint8Array = new Uint8Array();

  constructor(private readonly chunks: AsyncIterator<Uint8Array> | Iterator<Uint8Array>) {}

  async isAtEnd(): Promise<boolean> {
    while (this.#pending.length === 0) {
      const next = await this.chunks.next();
      if (next.done) return true;
      this.#pending = next.value;
    }
    return false;
  }

  /** The next `length` bytes, in the pieces in which they come. */
  async *pieces(length: number): AsyncIterable<Uint8Array> {
    for (let left = length; left > 0;) {
      if (await this.isAtEnd()) throw new Error('The stream is cut short.');
      const piece = this.#pending.subarray(0, left);
      this.#pending = this.#pending.subarray(piece.length);
      left -= piece.length;
      yield piece;
    }
  }

  async take(length: number): Promise<Buffer> {
    const pieces = [];
    for await (const piece of this.pieces(length)) pieces.push(piece);
    return Buffer.concat(pieces);
  }

  /** Reads on to the end, so that a decompressor gets to its checksum. False if over `limit` bytes were left. */
  async drain(limit: number): Promise<boolean> {
    for (let left = limit; !(await this.isAtEnd()); this.#pending = new Uint8Array()) {
      if ((left -= this.#pending.length) < 0) return false;
    }
    return true;
  }
}
