import { remembered } from '../base/collections';
import type { FailureHandler } from '../check/check';
import { type Keeper, PackageMemory } from '../workspace/memory';
import { Background } from './background';

/** Keeps what is known of the packages whose findings are shown, and gives their long work a lane of its own. */
export class Memories implements Keeper {
  events = 0;
  /** Called when some long work has a result. */
  onLearnt: () => void = () => undefined;
  /** Not the workspace's lane, for which a rename or a search for references waits. */
  readonly lane: Background;
  readonly #byPath = new Map<string, PackageMemory>();

  constructor(onFailure: FailureHandler) {
    this.lane = new Background(onFailure);
  }

  get(path: string): PackageMemory | undefined {
    return this.#byPath.get(path);
  }

  keep(path: string): void {
    remembered(this.#byPath, path, () => new PackageMemory(this));
  }

  drop(path: string): void {
    this.#byPath.delete(path);
  }

  finish(steps: Iterable<unknown>): void {
    void this.lane.add(steps).then(this.onLearnt);
  }
}
