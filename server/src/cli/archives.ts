// An archive among the PATHs is read first, and is then a folder like any other.
import type { ArchiveContents } from '../features/pack/packer';
import { nodeFileSystem } from '../node/file-system';
import { packer } from '../node/pack/packer.lazy';
import { resultOf } from '../workspace/findings';
import { absolute, type Invocation, startRun } from './command';

// A program's headers lead to its dynamic section, and that to its strings, and each may take one more reading.
const MAX_READINGS = 8;

/** Which parts of a large archive the rules read shows only when they run. So they run in advance, until they miss nothing. */
async function keepWhatRulesRead(invocation: Invocation, archive: ArchiveContents): Promise<void> {
  for (let reading = 0; archive.readMissed && reading < MAX_READINGS; reading++) {
    // The real run will report a rule that fails.
    const { workspace } = startRun(invocation, { isSnapshot: true, onFailure: () => undefined }, [archive]);
    workspace.chosenFlavours.set(new Map([[workspace.identityOf(archive.manifest), archive.format.id]]));
    const context = workspace.contextAt(archive.manifest);
    if (context) resultOf(workspace, context);
    if (!(await archive.readMissed())) return;
  }
}

/** Calls `work` with the archives that some PATHs name. It waits only where there is one. */
export function withArchives(
  invocation: Invocation,
  paths: readonly string[],
  work: (archives: readonly ArchiveContents[]) => number,
): number | Promise<number> {
  const { terminal, formats } = invocation;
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
    for (const archive of opened) await keepWhatRulesRead(invocation, archive);
    return opened;
  };
  return openAll().then(work);
}
