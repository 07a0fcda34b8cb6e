import { dirname, relative } from '../base/paths';
import { byteSize, printable } from '../base/wording';
import type { Format } from '../core/format';
import { decode } from '../document/encoding';
import { nodeFileSystem, toEnginePath } from '../node/file-system';
import { nativeHasher } from '../node/sha256.lazy';
import { readConfig } from '../workspace/config';
import { FileError } from '../workspace/file-system';
import type { Scoped } from '../workspace/policy';
import { Snapshot } from '../workspace/snapshot';
import { MAX_CONFIG_BYTES, Workspace } from '../workspace/workspace';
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

/** Ends wrong use, and a file that cannot be read or written, with one line and exit code 2. */
export function reportingMisuse(terminal: Terminal, action: () => number): number {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof FileError)) throw error;
    const message = error instanceof FileError ? `${shown(terminal, error.path)} ${error.reason}.` : error.message;
    terminal.warn(`waybill: ${printable(message)}`);
    return 2;
  }
}

function namedConfig({ terminal, formats }: Invocation, path: string): Scoped {
  const { bytes, size } = nodeFileSystem.read(path, () => MAX_CONFIG_BYTES);
  const config = readConfig(formats, decode(bytes).text);
  const problem = size > MAX_CONFIG_BYTES ? `It is over ${byteSize(MAX_CONFIG_BYTES)}.` : config.problems[0];
  if (problem) throw new UsageError(`${shown(terminal, path)}: ${problem}`);
  return { config, folder: dirname(path), otherwise: terminal.cwd };
}

/** One run's look at the real disk. */
export interface Run {
  readonly snapshot: Snapshot;
  readonly terminal: Terminal;
  /** The index's name for each manifest that was reached through a link. */
  readonly identities: Map<string, string>;
  /** How many rules have failed. Each is said. */
  readonly failures: () => number;
}

export function startRun(invocation: Invocation, configPath?: string): Run {
  const { terminal, formats } = invocation;
  const identities = new Map<string, string>();
  let failures = 0;
  const workspace = new Workspace({
    formats,
    fileSystem: nodeFileSystem,
    hasher: () => nativeHasher(),
    identityOf: (path) => identities.get(path) ?? path,
    config: configPath === undefined ? undefined : namedConfig(invocation, configPath),
    onFailure(what, error) {
      failures++;
      terminal.warn(printable(`waybill: ${what}: ${String(error)}`));
    },
    onBadConfig(path, [problem = '']) {
      throw new UsageError(`${shown(terminal, path)}: ${problem}`);
    },
  });
  return { snapshot: new Snapshot(workspace), terminal, identities, failures: () => failures };
}
