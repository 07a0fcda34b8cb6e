import { byteSize } from '../../base/wording';
import type { Context } from '../../core/context';
import type { PackageFiles } from '../../core/package-files';
import { longQuery, query } from '../../engine/query';
import { stepThrough } from '../../engine/steps';

const bytesIn = longQuery(function* (files: PackageFiles) {
  const entries = (yield* files.walk('tracked')).filter(({ kind }) => kind === 'file');
  const sizes = yield* stepThrough(entries, ({ path }) => files.stat(path)?.size ?? 0);
  return sizes.reduce((sum, size) => sum + size, 0);
});

/** The bytes in all files, but for `.git`, `node_modules` and what git ignores. */
export const packageBytes = ({ files }: Context): number | undefined => files && bytesIn(files);

// A query of its own, so that a file which grows within the limit has no rule run again.
const bytesOver = query((files: PackageFiles, limit: number) => (bytesIn(files) > limit ? bytesIn(files) : undefined));

/** The package's bytes, where they are more than `limit`. */
export const excessOver = ({ files }: Context, limit: number): number | undefined => files && bytesOver(files, limit);

/** A size that rounds to its limit would read as if it fitted. */
export const describeExcess = (size: number, limit: number): string =>
  `${byteSize(size) === byteSize(limit) ? 'just over ' : ''}${byteSize(size)}`;
