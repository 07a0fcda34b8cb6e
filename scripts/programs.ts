import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const ENDINGS = process.platform === 'win32' ? ['.cmd', '.exe'] : [''];

export function findProgram(name: string): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders
    .flatMap((folder) => ENDINGS.map((ending) => join(folder, name + ending)))
    .find((path) => existsSync(path));
}

export function needProgram(name: string, debianPackage: string): string {
  const path = findProgram(name);
  if (!path) throw new Error(`This needs "${name}" on the PATH. On Debian it is in the package "${debianPackage}".`);
  return path;
}

/** Runs a program to its end and gives its output. A failure throws, with what it printed. */
export function run(program: string, args: readonly string[], cwd = '.', env = process.env): string {
  return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe', maxBuffer: Infinity });
}

/** Runs Vitest in view, and makes its result this process's. */
export function runVitest(args: readonly string[], env: NodeJS.ProcessEnv): void {
  const { status } = spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...args], {
    stdio: 'inherit',
    env: { ...process.env, ...env },
  });
  process.exitCode = status ?? 1;
}
