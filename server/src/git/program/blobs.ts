import { MIB } from '../../base/wording';

// Starting git takes far longer than reading a file, and a comparison reads them in order. So they are read in batches.
const [MAX_BATCH_BLOBS, MAX_BATCH_BYTES] = [256, 2 * MIB];

/** What `git cat-file --batch` prints for some ids, or why it failed. */
type CatFile = (ids: readonly string[]) => Buffer | string;

/** Each blob is a line with its id, its type and its size, then its content and a line feed. One that git lacks is a line alone. */
function parseBatch(output: Buffer): Map<string, Buffer> {
  const contents = new Map<string, Buffer>();
  for (let at = 0; output.includes('\n', at);) {
    const start = output.indexOf('\n', at) + 1;
    const [id = '', , size] = output.toString('latin1', at, start - 1).split(' ');
    if (size !== undefined) contents.set(id, output.subarray(start, start + Number(size)));
    at = size === undefined ? start : start + Number(size) + 1;
  }
  return contents;
}

export class Blobs {
  #open = { ids: new Array<string>(), bytes: 0 };
  #lastRead = new Map<string, Buffer>();

  constructor(private readonly catFile: CatFile) {}

  /** Gives the function that reads the blob, or says why it cannot. */
  add(id: string, size: number): () => Buffer | string {
    if (this.#open.ids.length >= MAX_BATCH_BLOBS || this.#open.bytes + size > MAX_BATCH_BYTES) {
      this.#open = { ids: [], bytes: 0 };
    }
    const { ids } = this.#open;
    ids.push(id);
    this.#open.bytes += size;
    return () => this.#read(id, ids);
  }

  #read(id: string, batch: readonly string[]): Buffer | string {
    if (!this.#lastRead.has(id)) {
      const output = this.catFile(batch);
      if (typeof output === 'string') return output;
      this.#lastRead = parseBatch(output);
    }
    return this.#lastRead.get(id) ?? 'its object is missing';
  }
}
