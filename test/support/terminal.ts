import { spawnSync } from 'node:child_process';
import { createColors } from 'picocolors';
import { run } from '../../server/src/cli/run';
import { formats } from '../../server/src/formats';
import { toEnginePath } from '../../server/src/node/file-system';

const BUNDLE = `${process.cwd()}/dist/waybill.js`;

/** Runs the built command line. `options` is the current folder, or an object with `cwd`, `env` and `input`. */
export function waybill(options, ...args) {
  const { cwd = '.', env, input } = typeof options === 'string' ? { cwd: options } : options;
  const ofAService = { GITHUB_WORKSPACE: undefined, CI_PROJECT_DIR: undefined, FORCE_COLOR: undefined };
  const { status, stdout, stderr } = spawnSync(process.execPath, [BUNDLE, ...args], {
    cwd,
    input,
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...ofAService, ...env },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  return { code: status, out: stdout, err: stderr };
}

/** Runs the command line in this process, for a test that replaces a part of the terminal. */
export function waybillInProcess(options, ...args) {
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
