import { remembered } from '../base/collections';
import type { FailureHandler } from '../check/check';
import type { Steps } from '../core/package-files';
import { type Keeper, PackageMemory } from '../workspace/memory';
import { Background } from './background';
import type { Files } from './files';

// A slow fact about a small package is worked out on the spot, so that the first diagnostics are whole.
const STEPS_AT_ONCE = 64;

/** Keeps what is known of the packages whose findings are shown, and gives their long work a lane of its own. */
export class Memories implements Keeper {
  events = 0;
  /** Called when work in the background has a result. */
  onLearnt: () => void = () => undefined;
  /** Not the workspace's lane, for which a rename or a search for references waits. */
  readonly lane: Background;
  readonly #byPath = new Map<string, PackageMemory>();

  constructor(
    private readonly files: Files,
    onFailure: FailureHandler,
  ) {
    this.lane = new Background(onFailure);
  }

  get(path: string): PackageMemory | undefined {
    return this.#byPath.get(path);
  }

  keep(path: string): void {
    remembered(this.#byPath, path, () => new PackageMemory(this, path));
  }

  drop(path: string): void {
    this.#byPath.delete(path);
  }

  start<T>(path: string, work: () => Steps<T>, done: (result: T | undefined) => void): void {
    const isRemote = this.files.isRemote(path);
    const job = this.#finishing(isRemote ? this.#fetchingFor(work) : work(), done);
    for (let left = isRemote ? 0 : STEPS_AT_ONCE; left > 0; left--) if (job.next().done) return;
    void this.lane.add(job);
    void this.lane.idle.then(this.onLearnt);
  }

  *#finishing<T>(
    steps: Generator<unknown, T, undefined>,
    done: (result: T | undefined) => void,
  ): Generator<unknown, void, undefined> {
    let result: T | undefined;
    try {
      result = yield* steps;
    } finally {
      done(result);
    }
  }

  /** Runs the work to its end, so that all that it lacks is fetched together, and again until it lacks nothing. */
  *#fetchingFor<T>(work: () => Steps<T>): Generator<unknown, T, undefined> {
    for (let steps = work(), fetches: unknown[] = []; ; yield) {
      const result = this.files.remote.attempt('background', () => steps.next());
      const step = result.fetching ? result.partial : result.value;
      if (result.fetching) fetches.push(result.fetching);
      if (step && !step.done) continue;
      if (step && fetches.length === 0) return step.value;
      yield Promise.all(fetches);
      [steps, fetches] = [work(), []];
    }
  }
}
