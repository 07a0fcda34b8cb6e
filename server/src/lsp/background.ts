import type { FailureHandler } from '../check/check';

// Short enough that a keystroke behind a slice is not felt.
const SLICE_MS = 4;

/** Long work, written as a generator that yields wherever it may be paused. A promise that it yields is waited for. */
export type Job = Iterable<unknown>;

/** Lets the client's messages in. A browser has no `setImmediate`. */
const pause = (): Promise<unknown> =>
  new Promise((resolve) => ('setImmediate' in globalThis ? setImmediate : setTimeout)(resolve));

/** Settles with `promise`, or with nothing once the time is up. */
export function within<T>(milliseconds: number, promise: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), milliseconds);
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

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
    for (await pause(); !this.#stopped; await pause()) {
      for (const end = performance.now() + SLICE_MS; performance.now() < end;) {
        const step = steps.next();
        if (step.done) return;
        if (step.value instanceof Promise) await step.value;
      }
    }
  }
}
