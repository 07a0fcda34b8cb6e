// An archive among the PATHs is read first, and is then a folder like any other.
import type { ArchiveContents } from '../features/pack/packer';
import { nodeFileSystem } from '../node/file-system';
import { packer } from '../node/pack/packer.lazy';
import { absolute, type Invocation } from './command';

/** Calls `work` with the archives that some PATHs name. It waits only where there is one. */
export function withArchives(
  { terminal, formats }: Invocation,
  paths: readonly string[],
  work: (archives: readonly ArchiveContents[]) => number,
): number | Promise<number> {
  const named = [...new Set(paths.map((path) => absolute(terminal, path)))].flatMap((path) =>
    formats.flatMap((format) => {
      const { shipping } = format;
      const isArchive =
        typeof shipping !== 'string' && path.endsWith(shipping.ending) && nodeFileSystem.stat(path)?.kind === 'file';
      return isArchive ? { path, format, shipping } : [];
    }),
  );
  if (named.length === 0) return work([]);
  const openAll = async (): Promise<ArchiveContents[]> => {
    const opened = [];
    for (const { path, format, shipping } of named) opened.push(await packer.open(path, format, shipping));
    return opened;
  };
  return openAll().then(work);
}
