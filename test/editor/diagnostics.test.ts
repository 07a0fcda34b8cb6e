import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eventually, withEditor } from './setup';

const session = withEditor();
const MISTAKES = 'mistakes/geogram-reserved-name/manifest.json';
const row = (pattern) => expect.stringMatching(pattern);

const { serverIds } = session;

test('no process starts for a file that cannot be ours', async () => {
  session.write('other.json', '{,}');
  await session.openWithProblems('other.json');
  await eventually(async () => (await session.rows()).length).toBeGreaterThan(0);
  expect(serverIds()).toEqual([]);
});

test('a reserved name, a bad version and a trailing comma are exactly three rows', async () => {
  await session.openWithProblems(MISTAKES);
  await eventually(session.rows).toEqual([
    row(/"v1\.2" is not a version/),
    row(/"chat" is the folder of a core Geogram app/),
    row(/Trailing comma/),
  ]);
});

test("someone else's manifest.json gets no row and no button", async () => {
  const { editor } = session;
  const button = editor.page.getByRole('button', { name: 'Preview Contributions' });
  session.write('site/manifest.json', '{"manifest_version": 3, "name": "", "version": "x", "permissions": ["tabs"]}');
  await session.openWithProblems('weft-metronome/wapp.toml');
  await button.waitFor();
  await editor.open('site/manifest.json');
  await button.waitFor({ state: 'hidden' });
  expect(await session.rows()).toEqual([]);
});

test('a template is checked through its schema, once', async () => {
  session.write('draft.tlfsuite.json', session.read('tlfsuite-snippets/tlfsuite.json').replace('"1.0.0"', '1'));
  await session.openWithProblems('draft.tlfsuite.json');
  await eventually(session.rows).toEqual([row(/Incorrect type/)]);
});

test('rows follow a file on disk and an unsaved script', async () => {
  const icon = 'geogram-bird-log/assets/icon.png';
  await session.openWithProblems('geogram-bird-log/manifest.json');
  await session.editor.page.locator('.detected-link', { hasText: 'icon.png' }).waitFor();
  rmSync(session.path(icon));
  await eventually(session.rows).toEqual([row(/does not exist/)]);
  await session.editor.run('View: Keep Editor');
  await session.editor.open('geogram-bird-log/api.js');
  await session.retype('init', 'start');
  await eventually(session.rows).toEqual([row(/does not export "init"/), row(/does not exist/)]);
});

test('a BOM, which the editor hides, is found and removed for good', async () => {
  const name = 'tlfsuite-snippets/tlfsuite.json';
  const clean = session.read(name);
  session.write(name, `\uFEFF${clean}`);
  await session.openWithProblems(name);
  await eventually(session.rows).toEqual([row(/byte-order mark/)]);
  await session.editor.applyFix('Save as plain UTF-8');
  await eventually(session.rows).toEqual([]);
  await session.editor.page.locator('.statusbar').getByText('UTF-8', { exact: true }).waitFor();
  await session.retype('at hand', 'near');
  await eventually(() => session.saved(name)).toBe(clean.replace('at hand', 'near'));
});

test('the language status names the flavour, and keeps another choice in settings', async () => {
  const { editor } = session;
  await session.openWithProblems('mistakes/int-home-folder/manifest.json');
  await eventually(async () => (await session.rows()).length).toBe(7);
  await editor.page.locator('[id="status.languageStatus"] a').click();
  await editor.page.locator('.hover-language-status', { hasText: 'INT manifest' }).getByText('Change').click();
  await editor.pick('Not a Waybill manifest');
  await eventually(session.rows).toEqual([]);
  expect(JSON.parse(session.read('.vscode/settings.json'))).toEqual({
    'waybill.flavours': { 'mistakes/int-home-folder/manifest.json': 'none' },
  });
});

test('the rows return after the server dies, and after a restart', async () => {
  await session.openWithProblems('mistakes/tlfsuite-wrong-version/tlfsuite.json');
  await eventually(async () => (await session.rows()).length).toBe(6);
  const interruptions = [(id) => process.kill(id, 'SIGKILL'), () => session.editor.run('Waybill: Restart Server')];
  for (const [index, [from, to]] of [
    ['colourPicker', 'picker'],
    ['0.3.0', '1.0.0'],
  ].entries()) {
    const [id] = serverIds();
    await interruptions[index](id);
    await eventually(() => serverIds().map((each) => each === id)).toEqual([false]);
    await session.retype(from, to);
    await eventually(async () => (await session.rows()).length).toBe(5 - index);
  }
});

test('a chosen flavour follows its folder', async () => {
  const { editor } = session;
  session.write('site/manifest.json', '{ "name": "site" }');
  await session.openWithProblems('site/manifest.json');
  await editor.run('Waybill: Choose Flavour');
  await editor.pick('INT');
  await eventually(() => session.read('.vscode/settings.json')).toContain('"site/manifest.json": "int"');
  await editor.run('File: Reveal Active File in Explorer View');
  await editor.page.locator('.explorer-folders-view .monaco-list:focus').waitFor();
  for (const key of ['ArrowLeft', 'F2']) await editor.page.keyboard.press(key);
  await editor.page.locator('.explorer-folders-view input').fill('shop');
  await editor.page.keyboard.press('Enter');
  await eventually(() => session.read('.vscode/settings.json')).toContain('"shop/manifest.json": "int"');
  await eventually(session.rows).toContainEqual(row(/install_path/));
});
