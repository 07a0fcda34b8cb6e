// Reads Zstandard block by block (RFC 8878), so that a hostile file makes the decoder neither hold nor give much at once.
import * as zstd from '@bokuweb/zstd-wasm';
import { Decompress } from 'fzstd';
import { byteSize, MIB } from '../../base/wording';
import { FileError } from '../../disk/file-system';

const MAGIC = 0xfd2fb528;
const SKIPPABLE_MAGIC = 0x184d2a5;
// What `zstd` itself decodes unasked is 128 MiB. Its highest level without `--ultra` uses 8.
const MAX_WINDOW = 32 * MIB;
const RUN_BLOCK = 1;
// Twice the frames that Waybill writes.
const MAX_SMALL_FRAME = 4 * MIB;
const MAX_SMALL_FRAME_BLOCKS = 100_000;

// Node's types leave this global out.
declare const WebAssembly: { Memory: new (options: { initial: number }) => object };

let loaded: Promise<void> | undefined;

/** The library never settles where its memory cannot be reserved, so that is tried first. */
export function loadZstd(): Promise<void> {
  if (loaded) return loaded;
  try {
    new WebAssembly.Memory({ initial: 1 });
  } catch {
    throw new Error('Zstandard cannot be loaded, since WebAssembly cannot reserve its memory. Lift any "ulimit -v".');
  }
  return (loaded = zstd.init());
}

class Input {
  #pending = Buffer.alloc(0);

  constructor(private readonly chunks: AsyncIterator<Uint8Array>) {}

  async isAtEnd(): Promise<boolean> {
    return !(await this.#fill(1));
  }

  async take(length: number): Promise<Buffer> {
    if (length > MAX_WINDOW || !(await this.#fill(length))) throw new Error('The stream is cut short.');
    const bytes = this.#pending.subarray(0, length);
    this.#pending = this.#pending.subarray(length);
    return bytes;
  }

  async #fill(length: number): Promise<boolean> {
    while (this.#pending.length < length) {
      const next = await this.chunks.next();
      if (next.done) return false;
      this.#pending = Buffer.concat([this.#pending, next.value]);
    }
    return true;
  }
}

interface FrameHeader {
  readonly bytes: Buffer;
  /** How much the frame makes a decoder hold. */
  readonly window: number;
  /** Roughly how much it expands to, if it says. */
  readonly size: number | undefined;
  readonly hasChecksum: boolean;
}

async function frameHeader(input: Input, magic: Buffer): Promise<FrameHeader> {
  const first = await input.take(1);
  const descriptor = first.readUInt8();
  const isOneSegment = (descriptor & 0x20) !== 0;
  const sizeBytes = [Number(isOneSegment), 2, 4, 8][descriptor >> 6] ?? 0;
  const rest = await input.take(Number(!isOneSegment) + ([0, 1, 2, 4][descriptor & 3] ?? 0) + sizeBytes);
  const size = sizeBytes > 0 ? rest.subarray(-sizeBytes).reduceRight((sum, byte) => sum * 256 + byte, 0) : undefined;
  const window = isOneSegment ? (size ?? 0) : 2 ** (10 + (rest.readUInt8() >> 3));
  return { bytes: Buffer.concat([magic, first, rest]), window, size, hasChecksum: (descriptor & 4) !== 0 };
}

async function* blocksOf(
  input: Input,
  { hasChecksum }: FrameHeader,
): AsyncIterable<{ bytes: Buffer; isLast: boolean }> {
  for (let isLast = false; !isLast;) {
    const head = await input.take(3);
    const fields = head.readUIntLE(0, 3);
    isLast = (fields & 1) === 1;
    const length = (((fields >> 1) & 3) === RUN_BLOCK ? 1 : fields >> 3) + (isLast && hasChecksum ? 4 : 0);
    yield { bytes: Buffer.concat([head, await input.take(length)]), isLast };
  }
}

/** The reference decoder is several times faster than fzstd, but this build of it takes only whole frames. */
async function decodeWhole(input: Input, header: FrameHeader): Promise<Uint8Array> {
  const parts = [header.bytes];
  let length = 0;
  for await (const { bytes } of blocksOf(input, header)) {
    length += bytes.length;
    if (length > 2 * MAX_SMALL_FRAME || parts.push(bytes) > MAX_SMALL_FRAME_BLOCKS) {
      throw new Error('The frame is longer than it says.');
    }
  }
  await loadZstd();
  return zstd.decompress(Buffer.concat(parts));
}

async function* decodeByBlock(input: Input, header: FrameHeader): AsyncIterable<Uint8Array> {
  const ready: Uint8Array[] = [];
  const decoder = new Decompress((output) => ready.push(output));
  let held = header.bytes;
  for await (const { bytes, isLast } of blocksOf(input, header)) {
    // fzstd never lets go of input that ends exactly where a block does, so the last byte goes with the next block.
    const end = isLast ? bytes.length : bytes.length - 1;
    decoder.push(Buffer.concat([held, bytes.subarray(0, end)]), isLast);
    held = bytes.subarray(end);
    yield* ready.splice(0);
  }
}

/** `path` is for the error about a window that is too large. */
export async function* fromZstandard(path: string, chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const input = new Input(chunks[Symbol.asyncIterator]());
  while (!(await input.isAtEnd())) {
    const magic = await input.take(4);
    if (magic.readUInt32LE() >>> 4 === SKIPPABLE_MAGIC) {
      await input.take((await input.take(4)).readUInt32LE());
      continue;
    }
    if (magic.readUInt32LE() !== MAGIC) throw new Error('It is not Zstandard.');
    const header = await frameHeader(input, magic);
    if (header.window > MAX_WINDOW) {
      throw new FileError(path, `is compressed with a window of over ${byteSize(MAX_WINDOW)}`);
    }
    if (header.size && header.size <= MAX_SMALL_FRAME) yield await decodeWhole(input, header);
    else yield* decodeByBlock(input, header);
  }
}
