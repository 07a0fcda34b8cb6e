// What the PATH arguments mean.
import { child, dirname, isWithin, relative } from '../base/paths';
import { compileGlob, tidyGlob } from '../libraries/glob.lazy';
import { nodeFileSystem } from '../node/file-system';
import { MAX_GLOB_LENGTH } from '../workspace/config-schema';
import { searched } from '../workspace/discovery';
import type { Source } from '../workspace/source';
import { absolute, type Run } from './command';
import { type Terminal, UsageError } from './terminal';

export interface Targets {
  /** Named outright. */
  readonly files: readonly string[];
  readonly folders: readonly string[];
  /** The files that a glob matches. As in a search, one that is not ours is passed over in silence. */
  readonly matched: readonly string[];
  /** Standard input, as the text of a path. */
  readonly input?: { readonly path: string; readonly source: Source };
}

const WILDCARD = /[*?[{]|[@+!]\(/;

/** A path that exists is itself, whatever is in its name. */
const isGlob = (argument: string, path: string): boolean => WILDCARD.test(argument) && !nodeFileSystem.stat(path);

/** The folder before the first wildcard, and the rest. */
function split(terminal: Terminal, argument: string): { base: string; glob: string } {
  if (argument.length > MAX_GLOB_LENGTH) throw new UsageError(`A glob may have at most ${MAX_GLOB_LENGTH} characters.`);
  const start = /^.*[/\\]/s.exec(argument.slice(0, argument.search(WILDCARD)))?.[0] ?? '';
  return { base: absolute(terminal, start.replaceAll('\\', '/') || '.'), glob: tidyGlob(argument.slice(start.length)) };
}

function expand(
  { snapshot, terminal }: Run,
  argument: string,
  isAnyName: boolean,
): Pick<Targets, 'folders' | 'matched'> {
  const { base, glob: text } = split(terminal, argument);
  const glob = compileGlob(text);
  const found: Record<'folders' | 'matched', string[]> = { folders: [], matched: [] };
  for (const { folder, listing, ignores } of searched(snapshot, base)) {
    const last = found.folders.at(-1);
    if (last !== undefined && isWithin(last, folder)) continue;
    if (folder !== base && glob.matches(relative(base, folder))) found.folders.push(folder);
    for (const [name, kind] of listing) {
      const path = child(folder, name);
      const isCandidate = (kind === 'file' || kind === 'link') && (isAnyName || snapshot.workspace.fileNames.has(name));
      if (isCandidate && glob.matches(relative(base, path)) && !ignores?.covers(path, false)) found.matched.push(path);
    }
  }
  return found;
}

/** With `isAnyName`, a glob takes in files that do not have a manifest's name. */
export function targetsOf(run: Run, args: readonly string[], isAnyName: boolean): Targets {
  const named = args.map((argument) => ({ argument, path: absolute(run.terminal, argument) }));
  const expanded = named
    .filter(({ argument, path }) => isGlob(argument, path))
    .map(({ argument }) => expand(run, argument, isAnyName));
  const paths = named.filter(({ argument, path }) => !isGlob(argument, path)).map(({ path }) => path);
  const isFolder = (path: string): boolean => nodeFileSystem.stat(path)?.kind === 'folder';
  return {
    files: paths.filter((path) => !isFolder(path)),
    folders: [...paths.filter(isFolder), ...expanded.flatMap(({ folders }) => folders)],
    matched: expanded.flatMap(({ matched }) => matched),
  };
}

/** The folder in which a change may change the findings for an argument. */
export function folderOf(terminal: Terminal, argument: string): string {
  const path = absolute(terminal, argument);
  if (isGlob(argument, path)) return split(terminal, argument).base;
  return nodeFileSystem.stat(path)?.kind === 'folder' ? path : dirname(path);
}
