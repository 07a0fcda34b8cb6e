import type { Context } from '../../core/context';
import { SlowFact } from '../../core/package-files';

// So many files are measured between two pauses.
const FILES_A_STEP = 50;

const SIZE = new SlowFact(function* (files) {
  let [bytes, count] = [0, 0];
  for (const entries of files.walk('tracked')) {
    for (const { path, kind } of entries) {
      if (kind === 'file') bytes += files.sizeOf(path) ?? 0;
      if (++count % FILES_A_STEP === 0) yield;
    }
    yield;
  }
  return bytes;
});

/** The bytes in all files, but for `.git`, `node_modules` and what git ignores. */
export const packageBytes = ({ files }: Context): number | undefined => files?.whenReady(SIZE);
