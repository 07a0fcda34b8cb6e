import type { Repair, SyntaxProblem } from '../document';
import type { TextEdit } from '../text-edit';
import type { Span } from '../tree';

/** An edit that puts `null` where no value could be read. */
export interface Patch extends TextEdit {
  readonly isPlaceholder?: boolean;
}

export interface Slip {
  readonly at: Span;
  readonly message: string;
  readonly patches: readonly Patch[];
  /** The title of the fix. Without one, no fix is offered, and the patches only let parsing go on. */
  readonly fix?: string;
  readonly alternative?: Repair;
  readonly safe?: boolean;
  readonly reach?: Span;
}

export const JSON_LANGUAGES = ['json', 'jsonc'];

/** Collects the patches that make a text strict JSON, and one problem for each mistake behind them. */
export class Slips {
  readonly patches: Patch[] = [];
  readonly #slips: Slip[] = [];
  readonly #editsByMessage = new Map<string, Patch[]>();
  #tangle: { readonly line: number; readonly index: number; readonly patches: Patch[] } | undefined;

  /** A mistake that is understood whatever surrounds it. */
  add(slip: Slip, line?: number): void {
    if (line !== undefined && this.#tangle?.line === line) return this.addTangle(slip, line);
    for (const patch of slip.patches) this.patches.push(patch);
    this.#slips.push(slip);
  }

  /** A mistake that is repeated all through a file, such as single quotes, is reported once and has one fix. */
  addRepeatable(slip: Slip): void {
    const patches = this.#editsByMessage.get(slip.message);
    if (patches) {
      for (const patch of slip.patches) {
        this.patches.push(patch);
        patches.push(patch);
      }
      return;
    }
    const collected = [...slip.patches];
    this.#editsByMessage.set(slip.message, collected);
    this.add({ ...slip, patches: collected });
  }

  /** A mistake after which the rest of the line cannot be trusted. Later problems on that line are not reported. */
  addTangle(slip: Slip, line: number): void {
    for (const patch of slip.patches) this.patches.push(patch);
    const first = this.#tangle?.line === line ? this.#slips[this.#tangle.index] : undefined;
    if (first && this.#tangle) {
      for (const patch of slip.patches) this.#tangle.patches.push(patch);
      this.#slips[this.#tangle.index] = { ...first, safe: false, alternative: undefined, fix: slip.fix && first.fix };
      return;
    }
    this.#tangle = { line, index: this.#slips.length, patches: [...slip.patches] };
    this.#slips.push({ ...slip, patches: this.#tangle.patches });
  }

  get problems(): SyntaxProblem[] {
    return this.#slips.map(({ at, message, patches, fix, alternative, safe, reach }) => ({
      span: { start: at.start, end: at.end },
      message,
      repair: fix
        ? {
            kind: patches.every(({ text }) => text === '') ? 'removal' : undefined,
            title: fix,
            edits: [...patches],
            safe,
          }
        : undefined,
      alternative,
      reach: reach ?? { start: at.start, end: Math.max(at.end, patches.at(-1)?.end ?? 0) },
      nativeIn: JSON_LANGUAGES,
    }));
  }
}
