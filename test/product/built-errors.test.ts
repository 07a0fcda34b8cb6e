// The built command, since each of its lazy files has its own copy of the classes that the source shares.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, weft } from '../support/packages';
import { scratch } from '../support/scratch';

test.each([
  [['check', 'a.int'], 'a.int is cut short, is damaged, or is no tar in gzip.'],
  [['keygen', '.'], 'weft-sign.key already exists.'],
])('a file at fault is no internal error: %j', (args, message) => {
  const cwd = scratch({ 'a.int': 'text', 'weft-sign.key': '' });
  const { status, stderr } = spawnSync(process.execPath, [resolve('dist/waybill.js'), ...args], {
    cwd,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([2, `waybill: ${message}\n`]);
});

test.skipIf(process.platform !== 'linux')('a command that cannot finish exits with 2, and says so', () => {
  const cwd = scratch(filesIn('.', weft));
  const command = `ulimit -v 8000000; exec "${process.execPath}" "${process.cwd()}/dist/waybill.js" pack`;
  const { status, stderr } = spawnSync('sh', ['-c', command], { cwd, encoding: 'utf8' });
  expect([status, readdirSync(cwd).filter((name) => /zst|part/.test(name))]).toEqual([2, []]);
  expect(stderr).toMatch(/^waybill: Zstandard cannot be loaded.*"ulimit -v"/m);
});

test.skipIf(process.platform !== 'linux').each(['keygen keys'])('on a full disk, %s leaves nothing', (args) => {
  const cwd = scratch();
  const command = `trap '' XFSZ; ulimit -f 0; exec "${process.execPath}" "${process.cwd()}/dist/waybill.js" ${args}`;
  expect([spawnSync('sh', ['-c', command], { cwd }).status, readdirSync(cwd)]).toEqual([2, []]);
});
