import { MIB } from '../../base/wording';
import { ByteReader } from './byte-reader';

// The headers of a tar, in the formats v7, ustar, GNU and pax. No library that we know reads GNU's sparse files.

export const BLOCK = 512;
const MAX_EXTENSION_BYTES = MIB;

/** A part of a file that the archive holds. All between such parts is zeros. */
export interface Extent {
  readonly offset: number;
  readonly length: number;
}

export interface TarHeader {
  readonly name: string;
  readonly type: 'file' | 'folder' | 'symbolic link' | 'hard link' | 'other';
  readonly mode: number;
  readonly target: string;
  /** Once it is unpacked. */
  readonly size: number;
  /** They follow the header, and are padded to a whole block. */
  readonly extents: readonly Extent[];
}

const TYPES: Partial<Record<string, TarHeader['type']>> = {
  '\0': 'file',
  0: 'file',
  7: 'file',
  S: 'file',
  1: 'hard link',
  2: 'symbolic link',
  5: 'folder',
};

export const paddingAfter = (length: number): number => (BLOCK - (length % BLOCK)) % BLOCK;

const textAt = (block: Buffer, start: number, length: number): string =>
  block.toString('utf8', start, start + length).replace(/\0.*/s, '');

function wholeNumber(number: number): number {
  if (!Number.isSafeInteger(number) || number < 0) throw new Error('A header has a bad number.');
  return number;
}

/** Octal digits, or with the top bit set, base 256. */
function numberAt(block: Buffer, start: number, length: number): number {
  const isBinary = block.readUInt8(start) >= 0x80;
  const field = block.subarray(start + 1, start + length);
  return wholeNumber(
    isBinary ? field.reduce((sum, byte) => sum * 256 + byte, 0) : Number(`0o0${textAt(block, start, length).trim()}`),
  );
}

function hasGoodChecksum(block: Buffer): boolean {
  return block.reduce((sum, byte, at) => sum + (at >= 148 && at < 156 ? 0x20 : byte), 0) === numberAt(block, 148, 8);
}

/** Each record is its length, a blank, a key, `=`, a value and a line feed. */
function paxRecords(bytes: Buffer): [string, string][] {
  const records: [string, string][] = [];
  for (let at = 0, length; (length = parseInt(bytes.toString('latin1', at, at + 12))) > 0; at += length) {
    const [, key = '', value = ''] = /^\d+ (.*?)=(.*)\n$/s.exec(bytes.toString('utf8', at, at + length)) ?? [];
    records.push([key, value]);
  }
  return records;
}

async function gnuExtents(header: Buffer, input: ByteReader): Promise<Extent[]> {
  const extents: Extent[] = [];
  for (let [block, start, count] = [header, 386, 4]; extents.length < MAX_EXTENSION_BYTES; [start, count] = [0, 21]) {
    for (let at = start; at < start + 24 * count && block[at] !== 0; at += 24) {
      extents.push({ offset: numberAt(block, at, 12), length: numberAt(block, at + 12, 12) });
    }
    if (block[start + 24 * count] === 0) return extents;
    block = await input.take(BLOCK);
  }
  throw new Error('A sparse file has too many parts.');
}

/** In pax, a list of numbers stands in front of the content: how many extents there are, and two for each. */
async function paxExtents(input: ByteReader): Promise<Extent[]> {
  for (let numbers: number[] = [], rest = ''; numbers.length < MAX_EXTENSION_BYTES && rest.length < BLOCK;) {
    const lines = (rest + (await input.take(BLOCK)).toString('latin1')).split('\n');
    rest = lines.pop() ?? '';
    numbers.push(...lines.map(Number).map(wholeNumber));
    const [length = Infinity] = numbers;
    if (numbers.length <= 2 * length) continue;
    return Array.from({ length }, (_, index) => ({
      offset: numbers[2 * index + 1] ?? 0,
      length: numbers[2 * index + 2] ?? 0,
    }));
  }
  throw new Error('A sparse file has too many parts.');
}

async function toHeader(block: Buffer, pax: ReadonlyMap<string, string>, input: ByteReader): Promise<TarHeader> {
  const flag = block.toString('latin1', 156, 157);
  const prefix = block.toString('latin1', 257, 263) === 'ustar\0' ? textAt(block, 345, 155) : '';
  const name = pax.get('GNU.sparse.name') ?? pax.get('path') ?? (prefix && `${prefix}/`) + textAt(block, 0, 100);
  const stored = wholeNumber(Number(pax.get('size') ?? numberAt(block, 124, 12)));
  const realSize = pax.get('GNU.sparse.realsize');
  if (pax.has('GNU.sparse.size')) throw new Error('It has a sparse file in a format that GNU has given up.');
  return {
    name,
    // v7 has no type for a folder.
    type: TYPES[flag] === 'file' && name.endsWith('/') ? 'folder' : (TYPES[flag] ?? 'other'),
    mode: numberAt(block, 100, 8),
    target: pax.get('linkpath') ?? textAt(block, 157, 100),
    size: flag === 'S' ? numberAt(block, 483, 12) : wholeNumber(Number(realSize ?? stored)),
    extents:
      flag === 'S'
        ? await gnuExtents(block, input)
        : realSize
          ? await paxExtents(input)
          : [{ offset: 0, length: stored }],
  };
}

/** Undefined at the end of the tar, which for the hosts is its first block of zeros. */
export async function nextHeader(input: ByteReader): Promise<TarHeader | undefined> {
  const pax = new Map<string, string>();
  for (let extended = 0; !(await input.isAtEnd());) {
    const block = await input.take(BLOCK);
    if (block.every((byte) => byte === 0)) break;
    if (!hasGoodChecksum(block)) throw new Error('A header has a wrong checksum.');
    const flag = block.toString('latin1', 156, 157);
    if (!'xgLK'.includes(flag)) return toHeader(block, pax, input);
    const length = numberAt(block, 124, 12);
    if ((extended += BLOCK + length) > MAX_EXTENSION_BYTES) throw new Error('An entry has too many headers.');
    const bytes = (await input.take(length + paddingAfter(length))).subarray(0, length);
    if (flag === 'x') for (const [key, value] of paxRecords(bytes)) pax.set(key, value);
    else if (flag !== 'g') pax.set(flag === 'L' ? 'path' : 'linkpath', textAt(bytes, 0, length));
  }
  return undefined;
}
