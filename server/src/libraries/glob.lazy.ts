import picomatch from 'picomatch/posix.js';

export const compileGlob = (glob: string): ((path: string) => boolean) => picomatch(glob, { dot: true });
