import { execFileSync } from 'node:child_process';
import { test } from 'vitest';
import { eventually, withEditor } from './setup';

const session = withEditor();
const MANIFEST = 'archbase-reading-list/manifest.json';

const git = (...args) =>
  execFileSync('git', ['-c', 'user.name=A', '-c', 'user.email=a@example.org', ...args], { cwd: session.editor.folder });

test('Compare with Release shows the changes in the preview, and offers the version that they need', async () => {
  const { editor } = session;
  for (const args of [
    ['init', '-q'],
    ['add', '.'],
    ['commit', '-qm', 'All'],
    ['tag', 'v1.2.0'],
    ['tag', 'v1.10.0'],
  ]) {
    git(...args);
  }
  session.write(
    MANIFEST,
    session.read(MANIFEST).replace('"storage", ', '"storage", "camera", ').replaceAll('"unread"', '"count"'),
  );
  await session.openManifest(MANIFEST);
  await editor.run('Waybill: Compare with Release');
  await editor.page.getByPlaceholder('Compare with which release?').waitFor();
  await editor.page.keyboard.press('Enter');
  await editor.preview.getByRole('heading', { name: 'Since v1.10.0' }).waitFor();
  await session.shoot('comparison');
  await editor.preview.getByRole('button', { name: 'Bump Version to 2.0.0' }).click();
  await editor.preview.getByText('the version is high enough').waitFor();
  await editor.preview.getByText('It now asks for "camera"').click();
  await eventually(() => editor.page.locator('.statusbar').innerText()).toContain('(8 selected)');
});

test('a comparison with HEAD follows a new commit', async () => {
  const { editor } = session;
  git('init', '-q');
  git('add', '.');
  git('commit', '--allow-empty', '-qm', 'Before');
  session.write(MANIFEST, session.read(MANIFEST).replace('"permissions": [', '"permissions": ["microphone", '));
  await session.openManifest(MANIFEST);
  await editor.run('Waybill: Compare with Release');
  await editor.page.getByPlaceholder('Compare with which release?').fill('HEAD');
  await editor.page.keyboard.press('Enter');
  const change = editor.preview.getByText('It now asks for "microphone"');
  await change.waitFor();
  git('commit', '-qam', 'After');
  await eventually(() => change.count()).toBe(0);
  await editor.preview.getByRole('heading', { name: 'Since HEAD' }).waitFor();
});
