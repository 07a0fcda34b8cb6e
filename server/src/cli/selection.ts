// What narrows a run: `!` arguments, and `--tracked`.
import { ancestors, child, dirname, isWithin, relative } from '../base/paths';
import { filesInGit } from '../git/program/git.lazy';
import { compileGlob, type Glob, tidyGlob } from '../libraries/glob.lazy';
import { MAX_GLOB_LENGTH } from '../workspace/config-schema';
import { absolute, type Run } from './command';
import { type Terminal, UsageError } from './terminal';

export const WILDCARD = /[*?[{]|[@+!]\(/;

/** The folder before the first wildcard, and the rest. */
export function splitGlob(terminal: Terminal, argument: string): { base: string; glob: Glob } {
  if (argument.length > MAX_GLOB_LENGTH) throw new UsageError(`A glob may have at most ${MAX_GLOB_LENGTH} characters.`);
  const start = /^.*[/\\]/s.exec(argument.slice(0, argument.search(WILDCARD)))?.[0] ?? '';
  return {
    base: absolute(terminal, start.replaceAll('\\', '/') || '.'),
    glob: compileGlob(tidyGlob(argument.slice(start.length))),
  };
}

/** A path that exists is never read as a glob, even if it has wildcards. */
export const isExclusion = ({ workspace, terminal }: Run, argument: string): boolean =>
  /^!(?!\()./s.test(argument) && !workspace.disk.stat(absolute(terminal, argument));

/** Whether a path, or a folder above it, is what follows the `!`. */
export function exclusionBy({ workspace, terminal }: Run, argument: string): (path: string) => boolean {
  const pattern = argument.slice(1);
  const named = absolute(terminal, pattern);
  if (!WILDCARD.test(pattern) || workspace.disk.stat(named)) return (path) => isWithin(named, path);
  const { base, glob } = splitGlob(terminal, pattern);
  return (path) =>
    ancestors(path).some((each) => each !== base && isWithin(base, each) && glob.matches(relative(base, each)));
}

/** The folder that git is asked in for a PATH: the current one, unless the PATH lies elsewhere. */
function folderToAsk({ workspace, terminal }: Run, argument: string): string {
  const path = absolute(terminal, argument);
  const kind = workspace.disk.stat(path)?.kind;
  const folder =
    kind === 'folder' ? path : !kind && WILDCARD.test(argument) ? splitGlob(terminal, argument).base : dirname(path);
  return isWithin(terminal.cwd, folder) || !workspace.disk.stat(folder) ? terminal.cwd : folder;
}

/** The files at and around some PATHs that are in git's index, staged ones included. */
export function trackedFiles(run: Run, paths: readonly string[]): Set<string> {
  const folders = new Set((paths.length > 0 ? paths : ['.']).map((argument) => folderToAsk(run, argument)));
  const files = [...folders].flatMap((folder) => {
    const names = filesInGit(folder, run.terminal.env);
    if (typeof names === 'string') throw new UsageError(`--tracked needs git and a repository: ${names}`);
    return names.map((name) => child(folder, name));
  });
  return new Set(files);
}
