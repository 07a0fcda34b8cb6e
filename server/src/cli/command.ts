import { relative } from '../base/paths';
import { printable } from '../base/wording';
import type { Format } from '../core/format';
import { nodeFileSystem, toEnginePath } from '../node/file-system';
import { nativeHasher } from '../node/sha256.lazy';
import { Workspace } from '../workspace/workspace';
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
  /** Returns the exit code. */
  run(args: readonly string[], invocation: Invocation): number;
}

/** A path as reports show it. */
export const shown = ({ cwd }: Terminal, path: string): string => relative(cwd, path) || '.';

export const absolute = ({ cwd }: Terminal, path: string): string => toEnginePath(cwd, path);

/** A workspace on the real disk. A rule that fails is said, and `failures` counts it. */
export function openWorkspace({ terminal, formats }: Invocation): { workspace: Workspace; failures: () => number } {
  let failures = 0;
  const workspace = new Workspace({
    formats,
    fileSystem: nodeFileSystem,
    hasher: () => nativeHasher(),
    onFailure(what, error) {
      failures++;
      terminal.warn(printable(`waybill: ${what}: ${String(error)}`));
    },
    onBadConfig(path, [problem = '']) {
      throw new UsageError(`${shown(terminal, path)}: ${problem}`);
    },
  });
  return { workspace, failures: () => failures };
}
