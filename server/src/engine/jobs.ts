import { hasTime, type Steps, withTimeLimit } from './steps';

// Short enough that a keystroke which waits for one slice has no noticeable delay.
const SLICE_MS = 4;

/** Lets the client's messages in. A browser has no `setImmediate`. */
const pause = (): Promise<unknown> =>
  new Promise((resolve) => ('setImmediate' in globalThis ? setImmediate : setTimeout)(resolve));

export class Cancelled extends Error {}

function runSlice<T>(steps: Steps<T>): ReturnType<Steps<T>['next']> {
  for (;;) {
    const result = steps.next();
    if (result.done || result.value || !hasTime()) return result;
  }
}

/** Runs steps in slices between other events. The first slice runs at once. */
export class Job<T> {
  readonly result: Promise<T>;
  #isCancelled = false;
  #wake: (() => void) | undefined;

  constructor(steps: Steps<T>) {
    this.result = this.#run(steps);
  }

  /** The result then rejects with `Cancelled`. What its queries have finished is kept for the next job. */
  cancel(): void {
    this.#isCancelled = true;
    this.#wake?.();
  }

  async #run(steps: Steps<T>): Promise<T> {
    for (;;) {
      const { done, value } = withTimeLimit(SLICE_MS, () => runSlice(steps));
      if (done) return value;
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
        void (value ?? pause()).then(() => resolve());
      });
      if (this.#isCancelled) steps.throw(new Cancelled());
    }
  }
}
