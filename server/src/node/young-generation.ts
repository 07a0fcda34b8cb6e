import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { MIB } from '../base/wording';

// A few manifests stay well under this. An app of some dozen scripts does not.
const SMALL_HEAP_BYTES = 40 * MIB;

/**
 * Each check makes short-lived garbage, for which V8 would let its young generation grow by 30 MB. That is much for a
 * small heap. A large one is better off with it, since a long check's state then dies young and is never copied.
 * `activity` says when to look at the heap.
 */
export function holdYoungGenerationWhileSmall(activity: NodeJS.ReadableStream): void {
  const release = (): void => {
    if (getHeapStatistics().used_heap_size < SMALL_HEAP_BYTES) return;
    setFlagsFromString('--semi-space-growth-factor=2');
    activity.off('data', release);
  };
  setFlagsFromString('--semi-space-growth-factor=1');
  activity.on('data', release);
}

/**
 * V8 makes objects in its old generation once those from the same line have outlived a collection, as an analysis under
 * way does. They die with the keystroke, but keep all that they point to alive until the next full collection.
 */
export function allocateYoung(): void {
  setFlagsFromString('--no-allocation-site-pretenuring');
}
