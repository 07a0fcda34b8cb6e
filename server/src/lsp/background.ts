import type { FailureHandler } from '../check/check';

// Short enough that a keystroke behind a slice is not felt.
const SLICE_MS = 4;

/** Long work, written as a generator that yields wherever it may be paused. */
export type Job = Iterable<unknown>;

/** Runs jobs one after another, in slices between the client's messages. It is idle when it has none. */
export class Background {
  #tail: Promise<void> = Promise.resolve();
  #stopped = false;

  constructor(private readonly onFailure: FailureHandler) {}

  /** Settles when all that was added so far is done. */
  get idle(): Promise<void> {
    return this.#tail;
  }

  add(job: Job): Promise<void> {
    return (this.#tail = this.#tail
      .then(() => this.#run(job[Symbol.iterator]()))
      .catch((error: unknown) => this.onFailure('Background work failed', error)));
  }

  stop(): void {
    this.#stopped = true;
  }

  async #run(steps: Iterator<unknown>): Promise<void> {
    while (!this.#stopped) {
      await new Promise(setImmediate);
      for (const end = performance.now() + SLICE_MS; performance.now() < end;) if (steps.next().done) return;
    }
  }
}
