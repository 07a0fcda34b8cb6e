import { setFlagsFromString } from 'node:v8';

/** V8 lets the heap grow to four times what is alive, which for a large index is a gigabyte. */
export const collectGarbageEarly = (): void => setFlagsFromString('--heap-growing-percent=30');
