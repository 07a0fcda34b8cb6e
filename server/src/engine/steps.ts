// Work that can be paused. Queries are synchronous, so one that cannot finish yet throws a `Suspension`.

/** A generator that yields wherever it may be paused. A promise that it yields is waited for. */
export type Steps<T = void> = Generator<Promise<unknown> | undefined, T, undefined>;

/** Thrown by a read whose query waits for a file, or has used up the job's slice of time. */
export class Suspension extends Error {
  constructor(
    /** Finishes that query. */
    readonly remainder: () => Steps,
    readonly isFetching: boolean,
  ) {
    super('A query was suspended outside a job.');
  }
}

const MAX_FETCHES = 8;

let clock = 0;
let stepStart: number | undefined;
let deadline = Infinity;

/** A number that is greater than all before it. */
export const nextTick = (): number => ++clock;

/** When the current step began. It accepts any result that was started later, so a job ends even if inputs keep changing. */
export const startOfStep = (): number => stepStart ?? nextTick();

// `performance` would load a module of its own at every start.
export const hasTime = (): boolean => deadline === Infinity || Date.now() < deadline;

/** Runs `work`, and suspends the long queries in it once the time is up. */
export function withTimeLimit<T>(milliseconds: number, work: () => T): T {
  const outer = deadline;
  deadline = Date.now() + milliseconds;
  try {
    return work();
  } finally {
    deadline = outer;
  }
}

/** What `read` returns, or the suspension that it throws. */
export function tryRead<T>(read: () => T): T | Suspension {
  try {
    return read();
  } catch (error) {
    if (error instanceof Suspension) return error;
    throw error;
  }
}

/** Reads queries from within steps. `read` runs again after each suspension, so it must be safe to repeat. */
export function* step<T>(read: () => T): Steps<T> {
  for (const start = nextTick(); ;) {
    const outer = stepStart;
    let result: T | Suspension;
    stepStart = start;
    try {
      result = tryRead(read);
    } finally {
      stepStart = outer;
    }
    if (!(result instanceof Suspension)) return result;
    yield* result.remainder();
  }
}

/** One step for each item. While one waits for a file, the next few ask for theirs. */
export function* stepThrough<Item, T>(items: readonly Item[], read: (item: Item) => T): Steps<T[]> {
  const results: T[] = [];
  for (const [index, item] of items.entries()) {
    const result = yield* step(() => {
      const own = tryRead(() => read(item));
      if (!(own instanceof Suspension)) return own;
      if (own.isFetching) for (const next of items.slice(index + 1, index + MAX_FETCHES)) tryRead(() => read(next));
      throw own;
    });
    results.push(result);
    yield;
  }
  return results;
}

/** `promise` must not reject. */
export function* waitFor<T>(promise: Promise<T>): Steps<T> {
  const results: { value: T }[] = [];
  const settled = promise.then((value) => results.push({ value }));
  // Several jobs may run steps of the same query, and only one of them has waited for the promise.
  while (!results[0]) yield settled;
  return results[0].value;
}

/** Runs steps without a pause, where every file is on a local disk. */
export function runToEnd<T>(steps: Steps<T>): T {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
    if (value) throw new Error('Only a job can wait for a file.');
  }
}
