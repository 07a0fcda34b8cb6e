import type { Span } from '../tree';
import type { Patch } from './slips';

/** Maps places in a patched text back to the text as it was written. */
export class PositionMap {
  readonly #patches: readonly Patch[];
  /** Where each patch's text starts in the patched text. */
  readonly #starts: number[] = [];
  readonly #placeholders = new Set<number>();

  constructor(patches: readonly Patch[]) {
    this.#patches = patches;
    let shift = 0;
    for (const patch of patches) {
      this.#starts.push(patch.start + shift);
      if (patch.isPlaceholder) this.#placeholders.add(patch.start + shift);
      shift += patch.text.length - (patch.end - patch.start);
    }
  }

  isPlaceholder(offset: number): boolean {
    return this.#placeholders.has(offset);
  }

  span(offset: number, length: number): Span {
    if (this.#patches.length === 0) return { start: offset, end: offset + length };
    return { start: this.#character(offset).start, end: this.#character(offset + length - 1).end };
  }

  /** A character that a patch wrote stands for all that the patch replaced. */
  #character(offset: number): Span {
    const index = this.#lastStartingBy(offset);
    const patch = this.#patches[index];
    const past = offset - (this.#starts[index] ?? 0) - (patch?.text.length ?? 0);
    if (patch && past < 0) return patch;
    const start = (patch?.end ?? 0) + past;
    return { start, end: start + 1 };
  }

  #lastStartingBy(offset: number): number {
    let [low, high] = [0, this.#starts.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#starts[middle] ?? 0) <= offset) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }
}
