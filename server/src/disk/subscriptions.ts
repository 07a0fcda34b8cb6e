import { getOrCreate } from '../base/collections';
import type { ValueCell } from '../engine/cell';
import { Watch } from '../engine/watch';

/** A subscription whose result may have changed. */
export interface Pending {
  /** Reads the result and passes on what is new. It may throw a `Suspension`, and is safe to repeat. */
  update(): void;
}

interface Subscription<T> extends Pending {
  readonly watch: Watch<T>;
  count: number;
  last?: T;
}

/** Watches one query at many keys, and reports each result that changes. Keys are reference-counted. */
export class Subscriptions<T> {
  readonly #byKey = new Map<string, Subscription<T>>();

  constructor(
    private readonly queue: { add(pending: Pending): void; delete(pending: Pending): void },
    private readonly cellOf: (key: string) => ValueCell<T>,
    private readonly onChange: (key: string, before: T | undefined, after: T | undefined) => void,
  ) {}

  /** Adds first, so that a key in both lists is never dropped. */
  replace(before: readonly string[] = [], after: readonly string[] = []): void {
    for (const key of after) getOrCreate(this.#byKey, key, () => this.#subscribe(key)).count++;
    for (const key of before) {
      const subscription = this.#byKey.get(key);
      if (!subscription || --subscription.count > 0) continue;
      this.#byKey.delete(key);
      this.queue.delete(subscription);
      subscription.watch.dispose();
      this.onChange(key, subscription.last, undefined);
    }
  }

  #subscribe(key: string): Subscription<T> {
    const subscription: Subscription<T> = {
      watch: new Watch(this.cellOf(key), () => this.queue.add(subscription)),
      count: 0,
      update: () => {
        if (subscription.count === 0) return;
        const [before, after] = [subscription.last, subscription.watch.read()];
        if (!subscription.watch.isMaybeStale) this.queue.delete(subscription);
        subscription.last = after;
        if (after !== before) this.onChange(key, before, after);
      },
    };
    this.queue.add(subscription);
    return subscription;
  }
}
