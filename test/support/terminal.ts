import { createColors } from 'picocolors';
import { run } from '../../server/src/cli/run';
import { formats } from '../../server/src/formats';
import { toEnginePath } from '../../server/src/node/file-system';

/** Runs the command line in this process. `options` is the current folder, or what else the terminal should have. */
export function waybill(options, ...args) {
  const result = { out: '', err: '' };
  const terminal = {
    colours: createColors(false),
    env: {},
    out: (text) => (result.out += typeof text === 'string' ? text : Buffer.from(text).toString()),
    warn: (line) => (result.err += `${line}\n`),
    progress() {},
    interruptible: (work) => work(new AbortController().signal),
    ...(typeof options === 'string' ? {} : options),
    cwd: toEnginePath(options.cwd ?? (typeof options === 'string' ? options : '.')),
  };
  return Object.assign(result, { code: run(args, { terminal, formats }) });
}
