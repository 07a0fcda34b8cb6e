import { fstatSync, writeFileSync } from 'node:fs';
import { isatty } from 'node:tty';
import { setFlagsFromString } from 'node:v8';
import { createColors } from 'picocolors';
import { printable } from '../base/wording';
import { formats } from '../formats';
import { onDisk, reasonFor, toEnginePath } from '../node/file-system';
import { holdingInterrupts } from '../node/interrupts';
import { readStandardInput } from '../node/standard-input';
import { watchPaths } from '../node/watch.lazy';
import { reportFailure } from './command';
import { run } from './run';
import { type Terminal, wantsColour } from './terminal';

const PROGRESS_AFTER_MS = 500;
const PROGRESS_EVERY_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

const STDOUT = 1;
const OUTPUT = 'standard output';

export function runCommandLine(args: readonly string[]): void {
  // A large check makes much garbage, and V8 would let the heap grow to four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=50');
  let nextProgress = performance.now() + PROGRESS_AFTER_MS;
  let showsProgress = false;
  const clearProgress = (): void => {
    if (showsProgress) process.stderr.write(CLEAR_LINE);
    showsProgress = false;
  };
  const terminal: Terminal = {
    cwd: toEnginePath('.'),
    env: process.env,
    // Not `stdout.isTTY`: on a pipe that is undefined, which makes picocolors guess, and it guesses colour in CI.
    colours: createColors(wantsColour(process.env, isatty(STDOUT))),
    isScreen: isatty(STDOUT),
    input: () => onDisk('standard input', readStandardInput),
    out(text) {
      clearProgress();
      // Node's stream for a file ignores a short write, which is the first sign of a full disk.
      if (fstatSync(STDOUT).isFile()) onDisk(OUTPUT, () => writeFileSync(STDOUT, text));
      else process.stdout.write(text);
    },
    watch: (update) =>
      watchPaths(update, (error) => terminal.warn(printable(`waybill: watching failed: ${String(error)}`))),
    interruptible: (work) => holdingInterrupts(work).finally(clearProgress),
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
  process.stdout.on('error', ({ code = '' }: NodeJS.ErrnoException) => {
    // A reader such as `head` may close the pipe early, which is no fault of the manifests.
    if (code === 'EPIPE') process.exit();
    terminal.warn(`waybill: ${OUTPUT} ${reasonFor(code)}.`);
    process.exit(2);
  });
  // A watcher's or a stream's callback is outside any command.
  process.on('uncaughtException', (error) => process.exit(reportFailure(terminal, error)));
  // If a promise never settles, Node exits with the current code. So the code is 2 until the command sets its own.
  const warnUnfinished = (): void => terminal.warn('waybill: The command ended before it had a result.');
  process.exitCode = 2;
  process.once('beforeExit', warnUnfinished);
  void Promise.resolve(run(args, { terminal, formats })).then((code) => {
    process.off('beforeExit', warnUnfinished);
    process.exitCode = code;
  });
}
