// An archive among the PATHs is read first, and is then a folder like any other.
import { relative } from '../base/paths';
import type { Format } from '../core/format';
import { ABSENT, FileError } from '../disk/file-system';
import { runToEnd } from '../engine/steps';
import type { ArchiveContents } from '../features/pack/packer';
import { nodeFileSystem } from '../node/file-system';
import { packer } from '../node/pack/packer.lazy';
import { entriesUnder } from '../workspace/walk';
import { absolute, type Invocation, startRun } from './command';
import { warnSkipped } from './packages';
import { splitGlob, WILDCARD } from './selection';

export const archiveFormatOf = (formats: readonly Format[], path: string): Format | undefined =>
  formats.find(({ shipping }) => typeof shipping !== 'string' && path.toLowerCase().endsWith(shipping.ending));

export function filesUnder(invocation: Invocation, folder: string, depth: number): string[] {
  const { disk } = startRun(invocation, { isSnapshot: true }).workspace;
  return runToEnd(entriesUnder(disk, folder, 'source', { depth })).flatMap(({ path, kind }) => {
    const failure = kind === 'unreadable folder' ? disk.listOrError(path) : undefined;
    if (failure instanceof FileError && failure.reason !== ABSENT) warnSkipped(invocation.terminal, failure);
    return failure || kind === 'folder' ? [] : path;
  });
}

/** Only a glob with an archive's extension finds archives. It also looks in ignored folders, where they are mostly built. */
function candidatesFor(invocation: Invocation, argument: string): string[] {
  const { terminal, formats } = invocation;
  const path = absolute(terminal, argument);
  if (!WILDCARD.test(argument) || nodeFileSystem.stat(path)) return [path];
  const extension = /\.\w+$/.exec(argument)?.[0].toLowerCase();
  const isForArchives =
    extension && formats.some(({ shipping }) => typeof shipping !== 'string' && shipping.ending.endsWith(extension));
  if (!isForArchives) return [];
  const { base, glob } = splitGlob(terminal, argument);
  const depth = argument.includes('**') ? Infinity : relative(base, path).split('/').length;
  return filesUnder(invocation, base, depth).filter((file) => glob.matches(relative(base, file)));
}

/** Calls `work` with the archives that some PATHs name. It waits only where there is one. */
export function withArchives(
  invocation: Invocation,
  paths: readonly string[],
  work: (archives: readonly ArchiveContents[]) => number,
): number | Promise<number> {
  const { formats } = invocation;
  const named = [...new Set(paths.flatMap((path) => candidatesFor(invocation, path)))].flatMap((path) => {
    const format = archiveFormatOf(formats, path);
    const isArchive = typeof format?.shipping === 'object' && nodeFileSystem.stat(path)?.kind === 'file';
    return isArchive ? { path, format, shipping: format.shipping } : [];
  });
  if (named.length === 0) return work([]);
  const openAll = async (): Promise<ArchiveContents[]> => {
    const opened = [];
    for (const { path, format, shipping } of named) opened.push(await packer.open(path, format, shipping));
    return opened;
  };
  return openAll().then(work);
}
