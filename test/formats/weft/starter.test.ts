import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transpileBytes } from '@bytecodealliance/jco-transpile';
import { parse } from '@bytecodealliance/jco-transpile/wasm-tools';
import { expect, test } from 'vitest';
import { namesFrom } from '../../../server/src/core/names';
import { weft } from '../../support/packages';
import { scratch } from '../../support/scratch';

const { files: starter } = weft.format.starters[0].create(namesFrom('sample'));

test.each([
  ['starter', starter],
  ['example', weft.files],
])("the %s's component is its source, signals, and then goes on waiting", async (_title, files) => {
  expect(Buffer.from(await parse(String(files['app.wat']))).equals(files['app.wasm'])).toBe(true);

  const built = await transpileBytes(files['app.wasm'], { name: 'app', instantiation: 'sync' });
  const output = Object.fromEntries(Object.entries(built.files));
  const folder = scratch({ 'app.mjs': output['app.js'] });
  const { instantiate } = await import(pathToFileURL(join(folder, 'app.mjs')).href);
  const calls = [];
  class Pollable {
    block() {
      if (calls.push('sleep') > 3) throw new Error('The host has closed the app.');
    }
  }
  const { run } = instantiate((name) => new WebAssembly.Module(output[name]), {
    'weft:app/notify': { ready: () => void calls.push('ready') },
    'wasi:io/poll': { Pollable },
    'wasi:clocks/monotonic-clock': { Pollable, subscribeDuration: () => new Pollable() },
  });
  expect(() => run.run()).toThrow('closed the app');
  expect(calls).toEqual(['ready', 'sleep', 'sleep', 'sleep']);
});
