import { ancestors, basename, child, dirname, isWithin, relative } from '../base/paths';
import { printable } from '../base/wording';
import type { Format } from '../core/format';
import { attempt, FileError } from '../disk/file-system';
import { TreeFileSystem } from '../disk/tree-file-system';
import type { ArchiveContents } from '../features/pack/packer';
import { nodeFileSystem, toEnginePath } from '../node/file-system';
import { nativeHasher } from '../node/sha256.lazy';
import type { Policy } from '../workspace/policy';
import { type Environment, Workspace } from '../workspace/workspace';
import { type Terminal, UsageError } from './terminal';

export interface Invocation {
  readonly terminal: Terminal;
  readonly formats: readonly Format[];
}

export interface Command {
  readonly usage: string;
  readonly summary: string;
  /** Lines for `--help`. */
  readonly options?: readonly string[];
  /** Returns the exit code. It throws or rejects for wrong use. */
  run(args: readonly string[], invocation: Invocation): number | Promise<number>;
}

/** A path as reports show it. */
export const shown = ({ cwd }: Terminal, path: string): string => relative(cwd, path) || '.';

/** Where the disk ignores letter case, a file may be typed in another case than it has. */
function asListed(path: string): string {
  const [folder, name] = [dirname(path), basename(path)];
  const listing = nodeFileSystem.stat(path)?.kind === 'file' ? attempt(() => nodeFileSystem.list(folder)) : undefined;
  if (!listing || listing instanceof FileError || listing.has(name)) return path;
  return child(folder, [...listing.keys()].find((each) => each.toLowerCase() === name.toLowerCase()) ?? name);
}

/**
 * The system gives the current folder with its links resolved, but a shell's `$PWD` keeps them. So they are resolved
 * in a path too.
 */
export function absolute({ cwd }: Terminal, path: string): string {
  const whole = asListed(toEnginePath(cwd, path));
  if (isWithin(cwd, whole)) return whole;
  for (const folder of ancestors(whole)) {
    const real = nodeFileSystem.realPath(folder);
    if (real !== undefined && isWithin(real, cwd)) return toEnginePath(real, relative(folder, whole));
  }
  return whole;
}

function describeFailure(terminal: Terminal, error: unknown): string {
  if (error instanceof FileError) return `${shown(terminal, error.path)} ${error.reason}.`;
  return error instanceof UsageError ? error.message : `internal error: ${String(error)}`;
}

/** Says in one line what ended a command, and gives the exit code for that. */
export function reportFailure(terminal: Terminal, error: unknown): number {
  terminal.warn(`waybill: ${printable(describeFailure(terminal, error))}`);
  return 2;
}

/** The workspace and the terminal of one command. */
export interface Run {
  readonly workspace: Workspace;
  readonly terminal: Terminal;
  readonly archives: readonly ArchiveContents[];
  /** How many rules have thrown an error. Each failure is printed when it happens. */
  readonly failures: () => number;
}

export function startRun(
  invocation: Invocation,
  options: Partial<Pick<Environment, 'configPath' | 'isSnapshot' | 'packIncludes' | 'local' | 'onFailure'>> = {},
  archives: readonly ArchiveContents[] = [],
): Run {
  const { terminal, formats } = invocation;
  let failures = 0;
  const workspace = new Workspace({
    formats,
    local: archives.reduce((outside, { path, entries }) => new TreeFileSystem(path, entries, outside), nodeFileSystem),
    archives,
    hasher: () => nativeHasher(),
    onFailure(what, error) {
      failures++;
      terminal.warn(printable(`waybill: ${what}: ${String(error)}`));
    },
    ...options,
  });
  workspace.roots.set([terminal.cwd]);
  return { workspace, terminal, archives, failures: () => failures };
}

/** A bad config ends the command. The editor instead applies the valid part. */
export function refuseBadConfig({ terminal }: Run, { configStatus }: Policy): void {
  const [problem] = configStatus?.problems ?? [];
  if (configStatus && problem) throw new UsageError(`${shown(terminal, configStatus.path)}: ${problem}`);
}
