import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eventually, withEditor } from './setup';

const session = withEditor();
const toast = (text) => session.editor.page.locator('.notification-toast', { hasText: text });
const row = (text) => session.editor.page.locator('.quick-input-list .monaco-list-row', { hasText: text });
const choose = (text) => row(text).click();

test('Pack Package saves first, writes the archive, and reveals it', async () => {
  const { page } = session.editor;
  await session.openManifest('int-backup-buddy/manifest.json');
  await session.retype('2.1.0', '2.2.0');
  await page.keyboard.press('Escape');
  await session.editor.run('Waybill: Pack Package');
  await page.locator('.monaco-dialog-box').getByRole('button', { name: 'Save and Pack' }).click();
  await choose('Do not sign');
  await eventually(() => toast('Packed backup-buddy-2.2.0.int').textContent()).toContain('not signed');
  await toast('Packed').getByRole('button', { name: 'Reveal' }).click();
  await page
    .locator('.explorer-folders-view .monaco-list-row.selected', { hasText: 'backup-buddy-2.2.0.int' })
    .waitFor();
});

const archivesOf = (folder) =>
  readdirSync(session.path(folder), { recursive: true }).filter((name) => name.endsWith('.tar.zst'));

test('giving up at the key writes nothing, and a key file signs', async () => {
  const { page } = session.editor;
  session.write('keys/weft-sign.key', '7a'.repeat(32));
  await session.openManifest('weft-metronome/wapp.toml');
  await session.editor.run('Waybill: Pack Package');
  await page.getByPlaceholder('Which key should sign the archive?').press('Escape');

  await session.editor.run('Waybill: Pack Package');
  await choose('Sign with a key file');
  // The dialog writes its folder's path into the box when it has listed that folder.
  await row('app.wasm').waitFor();
  expect(archivesOf('.')).toEqual([]);
  await page.locator('.quick-input-box input').fill(session.path('keys/weft-sign.key'));
  await row('weft-sign.key').waitFor();
  await page.locator('.quick-input-widget').getByRole('button', { name: 'Sign', exact: true }).click();
  expect(await toast('Packed').textContent()).toMatch(/, signed\)\. Signed by the key [\da-f]{64}\./);
  const [archive] = archivesOf('.');
  expect(execFileSync('tar', ['-tf', session.path(archive)], { encoding: 'utf8' })).toContain('/signature.sig');
});

test('a link is replaced with a launcher, and its target is left as it was', async () => {
  const [entry, target] = ['bin/backup-buddy', 'lib/run'].map((name) => `int-backup-buddy/payload/${name}`);
  const script = session.read(entry);
  session.write(target, script);
  chmodSync(session.path(target), 0o755);
  rmSync(session.path(entry));
  symlinkSync('../lib/run', session.path(entry));
  await session.openManifest('int-backup-buddy/manifest.json');
  await session.editor.select('"entry": "b');
  await session.editor.applyFix('Replace the link with a launcher script');
  await eventually(() => existsSync(session.path(entry)) && session.read(entry)).toContain('/../lib/run "$@"');
  expect(session.read(target)).toBe(script);
  await session.editor.run('Waybill: Preview Contributions');
  await session.editor.preview.getByText('a script for /bin/sh').scrollIntoViewIfNeeded();
  await session.shoot('programs');
});

test('a secret stops it before it asks for a key', async () => {
  session.write('weft-metronome/ui/.env', 'TOKEN=1');
  await session.openManifest('weft-metronome/wapp.toml');
  await session.editor.run('Waybill: Pack Package');
  expect(await toast('is not packed').textContent()).toContain('ui/.env is a file of secret settings');
  await session.editor.run('Waybill: Preview Contributions');
  await session.editor.preview.getByText('cannot be packed', { exact: true }).waitFor();
  await session.shoot('cannot-be-packed');
});
