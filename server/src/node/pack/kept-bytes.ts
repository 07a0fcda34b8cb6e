// An archive can only be read from its start, and may be larger than the memory. So only some of its bytes are kept.
import { getOrCreate } from '../../base/collections';
import { MIB } from '../../base/wording';

/** One file of an archive. Two may have the same name. */
export interface Member {
  /** Its place among the archive's entries. */
  readonly index: number;
  readonly size: number;
}

/** A part of a file, which is filled as the file streams past. */
export class Excerpt {
  readonly bytes: Uint8Array;
  #passed = 0;

  constructor(
    readonly from: number,
    readonly end: number,
  ) {
    this.bytes = new Uint8Array(end - from);
  }

  get isFull(): boolean {
    return this.#passed >= this.end;
  }

  /** Takes each of the file's chunks in turn. */
  push(chunk: Uint8Array): void {
    const [start, stop] = [Math.max(this.from - this.#passed, 0), Math.min(this.end - this.#passed, chunk.length)];
    if (start < stop) this.bytes.set(chunk.subarray(start, stop), this.#passed + start - this.from);
    this.#passed += chunk.length;
  }
}

// The first reading keeps small files in case a rule asks for them. Rules mostly read what lies near the top, so each of
// these depths has room of its own, which the deeper files cannot use up.
const [DEPTHS, ROOM_PER_DEPTH, MAX_UNASKED_FILE] = [4, 8 * MIB, MIB];
// What a rule asked for in vain is kept by a later reading, with what follows it, since the rule is likely to read on.
const [ROOM_FOR_MISSED, READ_AHEAD] = [64 * MIB, 4 * MIB];

export class KeptBytes {
  /** Whether the first reading has left out any file. */
  isPartial = false;
  readonly #excerpts = new Map<number, Excerpt[]>();
  #missed = new Map<number, Excerpt[]>();
  readonly #usedByDepth = new Map<number, number>();
  #usedForMissed = 0;

  /** For the first reading: what to fill with a file, if there is room for it. */
  offer({ index, size }: Member, name: string): Excerpt | undefined {
    const depth = Math.min(name.split('/').length, DEPTHS);
    const used = (this.#usedByDepth.get(depth) ?? 0) + size;
    if (size > MAX_UNASKED_FILE || used > ROOM_PER_DEPTH) {
      this.isPartial = true;
      return undefined;
    }
    const excerpt = new Excerpt(0, size);
    this.#usedByDepth.set(depth, used);
    this.#excerpts.set(index, [excerpt]);
    return excerpt;
  }

  /** Nothing where those bytes are not kept. They are then noted as missed. */
  read(member: Member, from: number, end: number): Uint8Array | undefined {
    const excerpt = this.#excerpts.get(member.index)?.find((each) => each.from <= from && end <= each.end);
    if (excerpt?.isFull) return excerpt.bytes.subarray(from - excerpt.from, end - excerpt.from);
    if (!excerpt) this.#noteMiss(member, from, Math.max(end, Math.min(from + READ_AHEAD, member.size)));
    return undefined;
  }

  /** For a later reading: what to fill, by the index of its file. */
  takeMissed(): ReadonlyMap<number, readonly Excerpt[]> {
    const missed = this.#missed;
    this.#missed = new Map();
    return missed;
  }

  #noteMiss({ index }: Member, from: number, end: number): void {
    if (this.#usedForMissed + end - from > ROOM_FOR_MISSED) return;
    this.#usedForMissed += end - from;
    const excerpt = new Excerpt(from, end);
    for (const all of [this.#excerpts, this.#missed]) getOrCreate(all, index, () => []).push(excerpt);
  }
}
