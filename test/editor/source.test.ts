import { expect, test } from 'vitest';
import { eventually, withEditor } from './setup';

const session = withEditor();
const [MANIFEST, SOURCE] = ['manifest.json', 'src/App.tsx'].map((name) => `archbase-reading-list/${name}`);
const ourRows = async () => (await session.rows()).filter((row) => row.includes('waybill'));

test('a missing permission appears while the source is edited, and its fix adds it', async () => {
  const { editor } = session;
  await session.openManifest(MANIFEST);
  await editor.run('View: Keep Editor');
  await editor.open(SOURCE);
  await session.retype('permissions.request', 'notifications.info');
  await eventually(ourRows).toContainEqual(expect.stringContaining('uses "sdk.notifications.info"'));
  await editor.open(MANIFEST);
  await editor.select('"permissions": [');
  await editor.applyFix('Add "notifications"');
  await eventually(() => session.saved(MANIFEST)).toContain('["storage", "clipboard.read", "notifications"]');
});

test('a command is renamed across the manifest and the source', async () => {
  const { editor } = session;
  await session.openManifest(MANIFEST);
  await editor.select('reading.archive');
  await editor.rename('reading.shelve');
  await eventually(() => session.savedAll(SOURCE)).toContain("useCommand('reading.shelve'");
  expect(session.read(MANIFEST).match(/reading\.(?:shelve|archive)/g)).toEqual(['reading.shelve', 'reading.shelve']);
});

test("a script's Windows line ends are found and mended", async () => {
  const script = 'int-backup-buddy/scripts/install.sh';
  const clean = session.read(script);
  session.write(script, clean.replaceAll('\n', '\r\n'));
  await session.openManifest('int-backup-buddy/manifest.json');
  await session.editor.select('scripts/install.sh');
  await session.editor.applyFix("End the script's lines with LF");
  await eventually(() => session.savedAll(script)).toBe(clean);
});

test('the preferred fixes are shown before they are applied', async () => {
  const { editor } = session;
  session.write(MANIFEST, session.read(MANIFEST).replace('"storage", ', ''));
  await editor.open(MANIFEST);
  await eventually(() => editor.page.locator('.squiggly-warning').count()).toBeGreaterThan(0);
  await editor.run('Source Action...');
  await editor.page.locator('.action-widget .monaco-list-row', { hasText: 'Apply all preferred' }).waitFor();
  await editor.page
    .locator('.action-widget .monaco-list-row', { hasText: 'Apply all preferred' })
    .click({ force: true });
  await eventually(() => editor.page.locator('.bulk-edit-panel').innerText()).toContain('"notifications", "storage"]');
  await session.shoot('preferred-fixes');
  expect(session.read(MANIFEST)).not.toContain('"storage"');
  await editor.page.locator('.bulk-edit-panel').getByText('Discard').click();
});
