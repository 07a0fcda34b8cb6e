// The two programs of the user's that Waybill runs, each only when asked to.
import { execFile, spawnSync } from 'node:child_process';
import { dirname } from 'node:path';

/** The paths under a folder that are in git's index, or why they are not known. */
export function filesInGit(cwd: string, env: NodeJS.ProcessEnv): string[] | string {
  // A repository's own configuration may name a program as its monitor, and Waybill runs nothing from a package.
  const args = ['-c', 'core.fsmonitor=false', 'ls-files', '-z'];
  const { status, stdout, stderr, error } = spawnSync('git', args, { cwd, env, encoding: 'utf8', maxBuffer: Infinity });
  return status === 0 ? stdout.split('\0').filter(Boolean) : (error?.message ?? stderr.trim());
}

/** Rejects with what gpg said. */
export const runGpg = (args: readonly string[], input: string, signal?: AbortSignal): Promise<string> =>
  new Promise((resolve, reject) => {
    // Windows looks for a program in the current folder first, and that may be the package.
    const cwd = process.platform === 'win32' ? dirname(process.execPath) : undefined;
    const gpg = execFile('gpg', ['--batch', ...args], { cwd, signal }, (error, stdout, stderr) => {
      const said = stderr.trim().split(/\r?\n/).join('; ') || 'gpg failed';
      if (error) reject(new Error(error.code === 'ENOENT' ? 'gpg is not installed, or not on the PATH.' : `${said}.`));
      else resolve(stdout);
    });
    // A gpg that ends before it has read its input says why by itself.
    gpg.stdin?.on('error', () => undefined).end(input);
  });
