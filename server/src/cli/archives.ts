// An archive among the PATHs is read first, and is then a folder like any other.
import { child, relative } from '../base/paths';
import { ABSENT, attempt, FileError } from '../disk/file-system';
import type { ArchiveContents } from '../features/pack/packer';
import { nodeFileSystem } from '../node/file-system';
import { packer } from '../node/pack/packer.lazy';
import { resultOf } from '../workspace/findings';
import { absolute, type Invocation, startRun } from './command';
import { warnSkipped } from './packages';
import { splitGlob, WILDCARD } from './selection';
import type { Terminal } from './terminal';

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

function filesUnder(terminal: Terminal, folder: string, depth: number): string[] {
  const listing = attempt(() => nodeFileSystem.list(folder));
  if (listing instanceof FileError) {
    if (listing.reason !== ABSENT) warnSkipped(terminal, listing);
    return [];
  }
  return [...listing].flatMap(([name, kind]) => {
    if (kind !== 'folder') return child(folder, name);
    return depth > 1 && name !== '.git' && name !== 'node_modules'
      ? filesUnder(terminal, child(folder, name), depth - 1)
      : [];
  });
}

/** Only a glob with an archive's extension finds archives. It also looks in ignored folders, where they are mostly built. */
function candidatesFor({ terminal, formats }: Invocation, argument: string): string[] {
  const path = absolute(terminal, argument);
  if (!WILDCARD.test(argument) || nodeFileSystem.stat(path)) return [path];
  const extension = /\.\w+$/.exec(argument)?.[0];
  const isForArchives =
    extension && formats.some(({ shipping }) => typeof shipping !== 'string' && shipping.ending.endsWith(extension));
  if (!isForArchives) return [];
  const { base, glob } = splitGlob(terminal, argument);
  const depth = argument.includes('**') ? Infinity : relative(base, path).split('/').length;
  return filesUnder(terminal, base, depth).filter((file) => glob.matches(relative(base, file)));
}

/** Calls `work` with the archives that some PATHs name. It waits only where there is one. */
export function withArchives(
  invocation: Invocation,
  paths: readonly string[],
  work: (archives: readonly ArchiveContents[]) => number,
): number | Promise<number> {
  const { formats } = invocation;
  const named = [...new Set(paths.flatMap((path) => candidatesFor(invocation, path)))].flatMap((path) =>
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
