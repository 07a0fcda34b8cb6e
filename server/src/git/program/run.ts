// Runs the user's git, only when asked to. Nothing here changes a repository, reaches a network, or runs a program
// that a repository configures.
import { spawnSync } from 'node:child_process';
import { dirname as nativeDirname } from 'node:path';

/** What git said when it failed, on one line. */
export class GitFailure extends Error {}

export class Git {
  readonly #options = ['-c', 'core.fsmonitor=false', '-c', 'protocol.allow=never'];

  constructor(
    readonly folder: string,
    readonly env: NodeJS.ProcessEnv,
  ) {}

  /** Throws a `GitFailure`. */
  output(args: readonly string[], input?: string): Buffer {
    const { status, stdout, stderr, error } = spawnSync('git', ['-C', this.folder, ...this.#options, ...args], {
      // Windows looks for a program in the current folder first, and that may be the package.
      cwd: process.platform === 'win32' ? nativeDirname(process.execPath) : undefined,
      input,
      env: { ...this.env, GIT_NO_LAZY_FETCH: '1', GIT_OPTIONAL_LOCKS: '0', WAYBILL_NOTHING: '' },
      maxBuffer: Infinity,
    });
    if (status === 0) return stdout;
    throw new GitFailure(
      error?.message ??
        String(stderr)
          .trim()
          .replace(/\s*\n\s*/g, ' '),
    );
  }

  /** For a command that ends each record with a zero byte. */
  records(args: readonly string[], input?: string): string[] {
    return String(this.output(args, input)).split('\0').slice(0, -1);
  }

  /** Undefined if the command fails. */
  answer(args: readonly string[]): string | undefined {
    const output = orReason(() => this.output(args));
    return typeof output === 'string' ? undefined : String(output).trim();
  }

  /** To be called before a command that reads the work tree, which would run the filters. */
  switchOffFilters(): void {
    const keys = this.records(['config', '--list', '--name-only', '-z']).filter((key) =>
      /^filter\..*\.(?:clean|smudge|process|required)$/s.test(key),
    );
    // Unlike -c, this option takes a key with "=" in it.
    this.#options.push(...keys.map((key) => `--config-env=${key}=WAYBILL_NOTHING`));
  }
}

export function orReason<T>(ask: () => T): T | string {
  try {
    return ask();
  } catch (error) {
    if (error instanceof GitFailure) return error.message;
    throw error;
  }
}
