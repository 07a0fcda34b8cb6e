import { spawn } from 'node:child_process';
import { appendFileSync, cpSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { app, filesIn, sourced, textOf, vary, weft } from '../support/packages';
import { scratch } from '../support/scratch';
import { SDK_IMPORT, source } from '../support/source';
import { withFolderLinks } from '../support/system';

/** Gives a function that waits for new output, and one that gives all since then. */
function watching(cwd, ...paths) {
  const child = spawn(process.execPath, [resolve('dist/waybill.js'), 'check', '--watch', ...paths], { cwd });
  onTestFinished(() => void child.kill());
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const prints = async (text) => {
    await vi.waitFor(() => expect(output).toMatch(new RegExp(`${text}[^]*Watching`)), { timeout: 20_000 });
    output = '';
  };
  return { prints, rest: () => output };
}

// Wine reports no event for the removal of a watched folder itself, so a round in the middle of the removal is the last.
const retry = process.platform === 'win32' ? 3 : 0;

test('it outlives its PATH, and sees a file of the package go', { retry }, async () => {
  const folder = scratch(filesIn('spare', weft));
  cpSync(join(folder, 'spare'), join(folder, 'a'), { recursive: true });
  const { prints } = watching(folder, 'a');
  await prints('duplicate-package');
  // Windows removes a watched folder only once its watcher has let go.
  rmSync(join(folder, 'a'), { recursive: true, maxRetries: 10 });
  await prints('does not exist');
  cpSync(join(folder, 'spare'), join(folder, 'a'), { recursive: true });
  await prints('Checked 1 manifest: 1 warning');
  rmSync(join(folder, 'a/app.wasm'));
  await prints('file-missing');
});

withFolderLinks('it follows a linked PATH, and a script outside it', async () => {
  const pkg = vary(sourced, {}, source('', "import '../../common';"));
  const folder = scratch({ ...filesIn('real', pkg), 'common.ts': '' });
  symlinkSync(join(folder, 'real'), join(folder, 'link'), 'junction');
  const { prints } = watching(folder, 'link');
  await prints('no problems');
  writeFileSync(join(folder, 'common.ts'), `${SDK_IMPORT} useWorkspace().notifications.info();`);
  await prints('permission-missing');
  writeFileSync(join(folder, 'real/manifest.json'), textOf(vary(pkg, { '/version': 'x' })));
  await prints('semver');
});

test('a log in the package does not feed it', async () => {
  const folder = scratch(filesIn('.', app));
  const { prints, rest } = watching(folder);
  await prints('no problems');
  appendFileSync(join(folder, 'check.log'), 'Checked');
  await sleep(700);
  expect(rest()).toBe('');
});
