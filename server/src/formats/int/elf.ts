// Reads an ELF file's header, program headers and dynamic section, as the loader does. Nothing else of it is read.
import { hasSignature } from '../../base/bytes';
import { KIB } from '../../base/wording';

export const ELF_SIGNATURE = [0x7f, 0x45, 0x4c, 0x46];

const MAX_SEGMENTS = 256;
const MAX_DYNAMIC_BYTES = 64 * KIB;
const MAX_LIBRARIES = 256;
const MAX_STRING_BYTES = 4 * KIB;

const [ET_REL, ET_DYN] = [1, 3];
const [PT_LOAD, PT_DYNAMIC, PT_INTERP] = [1, 2, 3];
const [DT_NULL, DT_NEEDED, DT_STRTAB, DT_SONAME, DT_RPATH, DT_RUNPATH] = [0, 1, 5, 14, 15, 29];
const [DT_FLAGS_1, DT_VERNEED, DF_1_PIE] = [0x6ffffffb, 0x6ffffffe, 0x08000000];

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
  /** The folders that the loader searches for this file's own needs. Absent without a `DT_RUNPATH`. */
  readonly runPath?: readonly string[];
  /** `DT_RPATH`: the folders for all that is loaded below this file. The loader ignores it beside a `DT_RUNPATH`. */
  readonly inheritedPath: readonly string[];
  /** The name that other files need it by. */
  readonly soname?: string;
  /** The path of the dynamic loader. */
  readonly interpreter?: string;
  /** False for a library or an object file. */
  readonly isProgram: boolean;
  /** The versions of symbols that it needs, such as `GLIBC_2.34`. */
  readonly versions: readonly string[];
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

/** The dynamic section gives addresses in memory, and the loaded segments say where those lie in the file. */
function offsetOf(address: number, segments: readonly Segment[]): number {
  const segment = segments.find(
    (each) => each.type === PT_LOAD && each.address <= address && address < each.address + each.size,
  );
  return segment ? segment.offset + address - segment.address : NaN;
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
    const type = header.getUint16(16, this.isLittleEndian);
    const segments = type === ET_REL ? [] : this.#segments(header);
    const dynamic = segments.find(({ type }) => type === PT_DYNAMIC);
    const entries = dynamic ? this.#dynamicEntries(dynamic) : [];
    const valuesOf = (tag: number): number[] => entries.flatMap((entry) => (entry.tag === tag ? entry.value : []));
    const [table = NaN] = valuesOf(DT_STRTAB);
    const stringsAt = (offsets: readonly number[]): string[] => {
      if (offsets.length > MAX_LIBRARIES) throw new Undecodable();
      return offsets.map((offset) => this.#stringAt(offsetOf(table + offset, segments)));
    };
    const stringsOf = (tag: number): string[] => stringsAt(valuesOf(tag));
    const [[runPath], [inheritedPath], [soname]] = [stringsOf(DT_RUNPATH), stringsOf(DT_RPATH), stringsOf(DT_SONAME)];
    const loader = segments.find((segment) => segment.type === PT_INTERP);
    const isStaticPie = ((valuesOf(DT_FLAGS_1)[0] ?? 0) & DF_1_PIE) !== 0;
    return {
      architecture,
      needed: stringsOf(DT_NEEDED),
      soname,
      runPath: runPath?.split(':'),
      inheritedPath: (runPath === undefined ? inheritedPath?.split(':') : undefined) ?? [],
      interpreter: loader && this.#stringAt(loader.offset),
      isProgram: type !== ET_REL && (type !== ET_DYN || loader !== undefined || isStaticPie),
      versions: valuesOf(DT_VERNEED).flatMap((address) => stringsAt(this.#versionNames(offsetOf(address, segments)))),
    };
  }

  /**
   * Each needed file has a 16-byte record, which points to one record for each version. Every record ends with the
   * offset of the next.
   */
  #versionNames(start: number): number[] {
    const field = (at: number): number => this.#view(4, at).getUint32(0, this.isLittleEndian);
    const chain = (first: number): number[] => {
      const records = [first];
      for (const at of records) {
        if (field(at + 12) > 0 && records.length <= MAX_LIBRARIES) records.push(at + field(at + 12));
      }
      return records;
    };
    return chain(start).flatMap((file) => chain(file + field(file + 8)).map((version) => field(version + 8)));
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

  #stringAt(offset: number): string {
    const bytes = this.#bytes(MAX_STRING_BYTES, offset);
    if (!bytes.includes(0)) throw new Undecodable();
    return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
  }
}

/** Undefined for a file that is no ELF file, is damaged, or is past a limit. */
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
