import { renameSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eventually, withEditor } from './setup';

const session = withEditor(async () => ({ settings: { 'waybill.scope': 'auto', 'window.dialogStyle': 'custom' } }));
const [MANIFEST, SOURCE] = ['manifest.json', 'src/App.tsx'].map((name) => `archbase-reading-list/${name}`);

/** The panel draws only the rows that fit, so it is filtered first. */
async function rowsWith(text) {
  const filter = session.editor.page.locator('.part.panel .viewpane-filter input');
  if ((await filter.inputValue()) !== text) await filter.fill(text);
  return (await session.rows()).filter((row) => row.includes(text));
}

test("a faulty package's rows follow its folder, and so does its preview", async () => {
  const { editor } = session;
  session.write(
    'clock/tlfsuite.json',
    session.read('tlfsuite-snippets/tlfsuite.json').replace(/"id": ".*"/, '"id": "Bad Id"'),
  );
  await session.openManifest('weft-metronome/wapp.toml');
  await eventually(() => rowsWith('Bad Id')).toHaveLength(1);
  renameSync(session.path('clock'), session.path('watch'));
  const files = editor.page.locator('.markers-panel .monaco-list-row[aria-level="1"]');
  await eventually(() => files.evaluateAll((rows) => rows.map((row) => row.ariaLabel))).toEqual([
    expect.stringContaining('watch'),
  ]);
  await session.shoot('renamed-folder');

  await editor.open('watch/tlfsuite.json');
  await editor.run('Waybill: Preview Contributions');
  await editor.preview.getByRole('heading', { level: 1 }).waitFor();
  await editor.run('File: Reveal Active File in Explorer View');
  await editor.page.locator('.explorer-folders-view .monaco-list-row', { hasText: /^watch$/ }).click();
  await editor.page.keyboard.press('F2');
  await editor.page.locator('.explorer-folders-view input').fill('timer');
  await editor.page.keyboard.press('Enter');
  await eventually(() => files.evaluateAll((rows) => rows.map((row) => row.ariaLabel))).toEqual([
    expect.stringContaining('timer'),
  ]);
  session.write('timer/tlfsuite.json', session.read('timer/tlfsuite.json').replace('"Snippets"', '"Moved"'));
  await editor.preview.getByRole('heading', { level: 1, name: 'Moved' }).waitFor();
});

test('a fix that is discarded brings its row back', async () => {
  const { editor } = session;
  await session.openManifest('mistakes/geogram-reserved-name/manifest.json');
  await eventually(() => rowsWith('"v1.2"')).toHaveLength(1);
  await editor.run('View: Focus Active Editor Group');
  await editor.select('v1.2');
  await editor.applyFix('1.2.0');
  await eventually(() => rowsWith('"v1.2"')).toHaveLength(0);
  await editor.run('View: Revert and Close Editor');
  // The reverted text brings the row back for a moment. What counts is that it is there after the close.
  await editor.page.waitForTimeout(2000);
  await eventually(() => rowsWith('v1.2')).toHaveLength(1);
  await editor.page.getByText('Showing 1 of').waitFor();
  await session.shoot('discarded-fix');
});

test('a quick fix from a script is on the disk after Ctrl+S', async () => {
  const { editor } = session;
  await editor.open('mistakes/archbase-silent-timer/src/App.tsx');
  await editor.select('.info');
  await editor.page.keyboard.press('ArrowLeft');
  await editor.applyFix('Add "notifications"');
  await editor.page.keyboard.press('ControlOrMeta+s');
  await eventually(() => session.read('mistakes/archbase-silent-timer/manifest.json')).toContain('"notifications"');
  await eventually(() => rowsWith('never calls permissions.request')).toHaveLength(2);
  await session.shoot('fix-from-script');
});

test('a setting is renamed after a question that gives the reason', async () => {
  const { editor } = session;
  await session.openManifest(MANIFEST);
  await editor.select('reading.keepDays');
  await editor.rename('reading.days');
  const dialog = editor.page.locator('.monaco-dialog-box', { hasText: 'Users lose the value' });
  await dialog.waitFor();
  await session.shoot('rename-setting');
  await dialog.getByRole('button', { name: 'Rename' }).click();
  await eventually(() => session.read(SOURCE)).toContain("'reading.days'");
  await eventually(() => session.read(MANIFEST)).toContain('"key": "reading.days"');
});

test("F2 at a hook's function renames it in the manifest, and any other name is left to TypeScript", async () => {
  const { editor } = session;
  await editor.open('geogram-trail-weather/main.js');
  await editor.select('rainRadar');
  await editor.rename('radar');
  await eventually(() => session.read('geogram-trail-weather/manifest.json')).toContain('"function": "radar"');
  await editor.select('track =');
  await editor.page.keyboard.press('ArrowLeft');
  await editor.rename('route');
  await eventually(() => session.saved('geogram-trail-weather/main.js')).toContain('body: route');
});

test('a manifest is typed key by key from nothing', async () => {
  const { editor } = session;
  const { keyboard } = editor.page;
  const accept = async (typed, key) => {
    await keyboard.type(typed, { delay: 80 });
    await editor.suggestion(key).first().waitFor();
    await keyboard.press('Tab');
  };
  session.write('egg/manifest.json', '');
  await editor.open('egg/manifest.json');
  await keyboard.type('{\n', { delay: 80 });
  await accept('"na', 'name');
  await keyboard.type('"egg"');
  await eventually(() => session.saved('egg/manifest.json')).toMatch(/^\{\s+"name": "egg"\s+\}$/);

  await editor.run('View: Close All Editors');
  await editor.run('Waybill: Restart Server');
  await editor.open('egg/manifest.json');
  await editor.page.locator('.statusbar-item[id="status.languageStatus"]').hover();
  await editor.page.getByText('Not checked yet').waitFor();
  await session.shoot('not-checked-yet');
  await editor.select('"egg"');
  await keyboard.press('End');
  await keyboard.type(',\n', { delay: 80 });
  await accept('"remoteE', 'remoteEntry');
  await eventually(() => session.saved('egg/manifest.json')).toContain('"remoteEntry": "http');
});

test('what could not be checked is in the status, the message and the preview', async () => {
  const { editor } = session;
  session.write(
    SOURCE,
    `import { track } from 'analytics';\n${session.read(SOURCE).replace('const shown', 'track(sdk);\n  const shown')}`,
  );
  await session.openManifest(MANIFEST);
  await editor.run('Waybill: Preview Contributions');
  await editor.preview
    .getByText(/not checked/i)
    .first()
    .waitFor();
  await editor.run('Waybill: Validate Package');
  await editor.notifications.filter({ hasText: 'not checked' }).waitFor();
  await session.shoot('not-checked');
  await editor.run('Notifications: Clear All Notifications');
  await editor.page.locator('.statusbar-item[id="status.languageStatus"]').hover();
  await editor.page.getByText(/Archbase manifest, \d+ places? not checked/).waitFor();
  await editor.page.getByText('See why').waitFor();
  await session.shoot('not-checked-status');
});
