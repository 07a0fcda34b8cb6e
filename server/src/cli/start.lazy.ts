import { isatty } from 'node:tty';
import { createColors } from 'picocolors';
import { formats } from '../formats';
import { toEnginePath } from '../node/file-system';
import { run } from './run';
import { type Terminal, wantsColour } from './terminal';

const PROGRESS_AFTER_MS = 500;
const PROGRESS_EVERY_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

export function runCommandLine(args: readonly string[]): void {
  let nextProgress = performance.now() + PROGRESS_AFTER_MS;
  let showsProgress = false;
  const clearProgress = (): void => {
    if (showsProgress) process.stderr.write(CLEAR_LINE);
    showsProgress = false;
  };
  const terminal: Terminal = {
    cwd: toEnginePath('.'),
    // Not `stdout.isTTY`: on a pipe that is undefined, which makes picocolors guess, and it guesses colour in CI.
    colours: createColors(wantsColour(process.env, isatty(process.stdout.fd))),
    out(text) {
      clearProgress();
      process.stdout.write(text);
    },
    warn(line) {
      clearProgress();
      process.stderr.write(`${line}\n`);
    },
    progress(line) {
      if (performance.now() < nextProgress || !process.stderr.isTTY) return;
      nextProgress = performance.now() + PROGRESS_EVERY_MS;
      showsProgress = true;
      process.stderr.write(CLEAR_LINE + line());
    },
  };
  // A reader such as `head` may close the pipe early, which is no fault of the manifests.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  process.exitCode = run(args, { terminal, formats });
}
