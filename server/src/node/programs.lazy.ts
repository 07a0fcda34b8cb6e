// Runs the user's git, only when asked to.
import { spawnSync } from 'node:child_process';

/** The paths under a folder that are in git's index, or why they are not known. */
export function filesInGit(cwd: string, env: NodeJS.ProcessEnv): string[] | string {
  // A repository's own configuration may name a program as its monitor, and Waybill runs nothing from a package.
  const args = ['-c', 'core.fsmonitor=false', 'ls-files', '-z'];
  const { status, stdout, stderr, error } = spawnSync('git', args, { cwd, env, encoding: 'utf8', maxBuffer: Infinity });
  return status === 0 ? stdout.split('\0').filter(Boolean) : (error?.message ?? stderr.trim());
}
