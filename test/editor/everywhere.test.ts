// These see files only through the editor, so they also run in VS Code for the Web.
import { expect, test } from 'vitest';
import { eventually, withEditor } from './setup';

const session = withEditor();
const row = (text) => expect.stringContaining(text);

test('Validate Workspace counts every package, and a restart clears its rows', async () => {
  await session.editor.run('Waybill: Validate Workspace');
  await session.editor.notifications.getByText('12 packages: 15 errors, 16 warnings.').waitFor();
  await session.editor.run('Waybill: Restart Server');
  await session.editor.run('View: Focus Problems');
  await eventually(session.rows).toEqual([]);
});

test('a permission that the source needs is found, and added', async () => {
  await session.openManifest('mistakes/archbase-silent-timer/manifest.json');
  await eventually(session.rows).toContainEqual(row('"sdk.notifications.info"'));
  await session.editor.select('"permissions"');
  await session.editor.applyFix('Add "notifications"');
  await eventually(session.rows).not.toContainEqual(row('"sdk.notifications.info"'));
});

test('with only App.tsx open, a call is marked as it is typed, and its fix ends that', async () => {
  const { editor } = session;
  const squiggles = () => editor.page.locator('.squiggly-warning').count();
  await session.openWithProblems('archbase-reading-list/src/App.tsx');
  await session.retype('const shown', "sdk.notifications.info(''); const shown");
  await eventually(squiggles).toBe(1);
  await editor.select('notifications.info');
  await editor.applyFix('Add "notifications" in manifest.json');
  await eventually(session.rows).not.toContainEqual(row('without the "notifications" permission'));
  await eventually(squiggles).toBe(0);
});

test('a fix creates a missing script', async () => {
  await session.openManifest('geogram-trail-weather/manifest.json');
  await session.retype('main.js', 'trail.js');
  await eventually(session.rows).toContainEqual(row('"trail.js" does not exist'));
  await session.editor.select('trail.js');
  await session.editor.applyFix('Create "trail.js"');
  await eventually(session.rows).not.toContainEqual(row('does not exist'));
  await session.editor.open('geogram-trail-weather/trail.js');
  await eventually(() => session.editor.visibleText()).toContain('export function render()');
});

test.each([
  ['geogram-bird-log/manifest.json', '"camera"', '"notif', 'notifications'],
  ['weft-metronome/wapp.toml', '[]', '["gpu', 'hw:gpu:render'],
])('a suggestion opens by itself in a string of %s, and is accepted', async (name, old, typed, label) => {
  await session.openManifest(name);
  await session.retype(old, typed);
  await session.editor.suggestion(label).click();
  await eventually(() => session.editor.visibleText()).toContain(`"${label}"`);
});

test('a command leads to its handler', async () => {
  await session.openManifest('archbase-reading-list/manifest.json');
  await session.editor.select('reading.archive');
  await session.editor.run('Go to Definition');
  await eventually(() => session.editor.visibleText()).toContain("useCommand('reading.archive'");
});

test('New Package writes a clean package, and refuses to write over it', async () => {
  const { editor } = session;
  const create = async () => {
    await editor.run('Waybill: New Package');
    await editor.pick('WEFT');
    await editor.page.locator('.quick-input-title', { hasText: 'New WEFT' }).waitFor();
    await editor.enter('paint');
  };
  await create();
  await eventually(() => editor.visibleText()).toContain('id = "org.example.paint"');
  await editor.run('Waybill: Validate Package');
  await editor.notifications.getByText('Paint (WEFT): 0 errors, 0 warnings.').waitFor();
  await create();
  await editor.page.locator('.quick-input-message').getByText('has a wapp.toml already').waitFor();
});

test('the preview follows typing', async () => {
  const { editor } = session;
  await session.openManifest('archbase-reading-list/manifest.json');
  await editor.run('Waybill: Preview Contributions');
  await editor.preview.getByRole('heading', { level: 1, name: 'Reading List' }).waitFor();
  await session.retype('Archive Article', 'Shelve');
  await editor.preview.locator('.palette').getByText('Shelve').waitFor();
});

test("a rule's link opens its entry in the manual", async () => {
  const { editor } = session;
  await session.openWithProblems('mistakes/geogram-reserved-name/manifest.json');
  await editor.problems.getByText('reserved-name', { exact: true }).click();
  await eventually(async () => (await editor.preview.locator('h3#reserved-name').boundingBox()).y).toBeLessThan(300);
});
