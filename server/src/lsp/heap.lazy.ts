import { setFlagsFromString } from 'node:v8';

/** Each check makes a little short-lived garbage, for which V8 would let its young generation grow by tens of megabytes. */
export const keepYoungGenerationSmall = (): void => setFlagsFromString('--semi-space-growth-factor=1');
