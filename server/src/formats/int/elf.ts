// Reads an ELF file's header, program headers and dynamic section, as the loader does. Nothing else of it is read.
import { hasSignature } from '../../base/bytes';
import { KIB } from '../../base/wording';

export const ELF_SIGNATURE = [0x7f, 0x45, 0x4c, 0x46];

const MAX_SEGMENTS = 256;
const MAX_DYNAMIC_BYTES = 64 * KIB;
const MAX_LIBRARIES = 256;
const MAX_STRING_BYTES = 4 * KIB;

const [PT_LOAD, PT_DYNAMIC] = [1, 2];
const [DT_NULL, DT_NEEDED, DT_STRTAB, DT_RPATH, DT_RUNPATH] = [0, 1, 5, 15, 29];

// By `e_machine` and the width of an address.
const ARCHITECTURES: Partial<Record<string, string>> = {
  '3 32': 'i686',
  '40 32': 'armv7',
  '62 64': 'x86_64',
  '183 64': 'aarch64',
  '243 64': 'riscv64',
};

/** Where the fields lie that differ between the two widths. */
const LAYOUTS = {
  32: { headerSize: 52, tableAt: 28, entrySizeAt: 42, entrySize: 32, offsetAt: 4, addressAt: 8, sizeAt: 16 },
  64: { headerSize: 64, tableAt: 32, entrySizeAt: 54, entrySize: 56, offsetAt: 8, addressAt: 16, sizeAt: 32 },
};

export interface Elf {
  /** As a manifest names it. Absent for a machine that has no such name. */
  readonly architecture: string | undefined;
  /** The libraries that it needs. */
  readonly needed: readonly string[];
  /** The folders that the loader searches for them first. */
  readonly runPath: readonly string[];
}

/** May give fewer bytes than are asked for. */
export type ReadBytes = (length: number, from: number) => Uint8Array | undefined;

class Undecodable extends Error {}

interface Segment {
  readonly type: number;
  readonly offset: number;
  readonly address: number;
  readonly size: number;
}

class ElfReader {
  constructor(
    private readonly read: ReadBytes,
    private readonly width: 32 | 64,
    private readonly isLittleEndian: boolean,
  ) {}

  elf(): Elf {
    const header = this.#view(LAYOUTS[this.width].headerSize, 0);
    const architecture = ARCHITECTURES[`${header.getUint16(18, this.isLittleEndian)} ${this.width}`];
    const segments = this.#segments(header);
    const dynamic = segments.find(({ type }) => type === PT_DYNAMIC);
    const entries = dynamic ? this.#dynamicEntries(dynamic) : [];
    const valuesOf = (tag: number): number[] => entries.flatMap((entry) => (entry.tag === tag ? entry.value : []));
    const stringsOf = (tag: number): string[] => {
      const [offsets, [table = NaN]] = [valuesOf(tag), valuesOf(DT_STRTAB)];
      if (offsets.length > MAX_LIBRARIES) throw new Undecodable();
      return offsets.map((offset) => this.#stringAt(table + offset, segments));
    };
    // The loader ignores DT_RPATH where there is a DT_RUNPATH.
    const paths = stringsOf(valuesOf(DT_RUNPATH).length > 0 ? DT_RUNPATH : DT_RPATH);
    return { architecture, needed: stringsOf(DT_NEEDED), runPath: paths.flatMap((path) => path.split(':')) };
  }

  #bytes(length: number, from: number): Uint8Array {
    const bytes = Number.isSafeInteger(from) ? this.read(length, from) : undefined;
    if (!bytes) throw new Undecodable();
    return bytes;
  }

  #view(length: number, from: number): DataView {
    const bytes = this.#bytes(length, from);
    if (bytes.length < length) throw new Undecodable();
    return new DataView(bytes.buffer, bytes.byteOffset, length);
  }

  #word(view: DataView, at: number): number {
    return this.width === 64
      ? Number(view.getBigUint64(at, this.isLittleEndian))
      : view.getUint32(at, this.isLittleEndian);
  }

  #segments(header: DataView): Segment[] {
    const { tableAt, entrySizeAt, entrySize, offsetAt, addressAt, sizeAt } = LAYOUTS[this.width];
    const length = header.getUint16(entrySizeAt + 2, this.isLittleEndian);
    if (length === 0 || length > MAX_SEGMENTS || header.getUint16(entrySizeAt, this.isLittleEndian) !== entrySize) {
      throw new Undecodable();
    }
    const table = this.#view(length * entrySize, this.#word(header, tableAt));
    return Array.from({ length }, (_, index) => index * entrySize).map((at) => ({
      type: table.getUint32(at, this.isLittleEndian),
      offset: this.#word(table, at + offsetAt),
      address: this.#word(table, at + addressAt),
      size: this.#word(table, at + sizeAt),
    }));
  }

  #dynamicEntries({ offset, size }: Segment): { tag: number; value: number }[] {
    if (size > MAX_DYNAMIC_BYTES) throw new Undecodable();
    const [table, wordSize] = [this.#view(size, offset), this.width / 8];
    const entries = [];
    for (let at = 0; at + 2 * wordSize <= size && this.#word(table, at) !== DT_NULL; at += 2 * wordSize) {
      entries.push({ tag: this.#word(table, at), value: this.#word(table, at + wordSize) });
    }
    return entries;
  }

  /** The dynamic section gives addresses in memory, and the loaded segments say where those lie in the file. */
  #stringAt(address: number, segments: readonly Segment[]): string {
    const segment = segments.find(
      (each) => each.type === PT_LOAD && each.address <= address && address < each.address + each.size,
    );
    const bytes = this.#bytes(MAX_STRING_BYTES, segment ? segment.offset + address - segment.address : NaN);
    if (!bytes.includes(0)) throw new Undecodable();
    return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
  }
}

/** Nothing for a file that is no ELF file, is damaged, or is past a limit. */
export function readElf(read: ReadBytes): Elf | undefined {
  const head = read(6, 0);
  const width = ([undefined, 32, 64] as const)[head?.[4] ?? 0];
  if (!head || !hasSignature(head, ELF_SIGNATURE) || !width || (head[5] !== 1 && head[5] !== 2)) return undefined;
  try {
    return new ElfReader(read, width, head[5] === 1).elf();
  } catch (error) {
    if (error instanceof Undecodable) return undefined;
    throw error;
  }
}
