import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eventually, withEditor } from './setup';

const session = withEditor();
const [MANIFEST, SOURCE] = ['manifest.json', 'src/App.tsx'].map((name) => `archbase-reading-list/${name}`);

test("a script under a web app's manifest starts no process, and one of ours does", async () => {
  session.write('site/manifest.json', '{"id": "/", "name": "Site", "description": "React hooks", "icons": []}');
  session.write('site/src/main.js', 'const a = ;');
  await session.openWithProblems('site/src/main.js');
  await eventually(session.rows).toEqual([expect.stringContaining('Expression expected')]);
  expect(session.serverIds()).toEqual([]);
  await session.editor.open('archbase-reading-list/src/articles.ts');
  await eventually(session.serverIds).toHaveLength(1);
});

test('an id is completed in a script, and renamed from there', async () => {
  await session.editor.open(SOURCE);
  await session.retype('const shown', "sdk.commands.execute('");
  await session.editor.suggestion('reading.archive').click();
  await eventually(() => session.editor.visibleText()).toContain("execute('reading.archive')");
  await session.editor.run('File: Revert File');
  await session.editor.select('reading.archive');
  await session.editor.rename('reading.shelve');
  await eventually(() => session.savedAll(MANIFEST)).toContain('"id": "reading.shelve"');
});

test("TypeScript's own rename still works in that script", async () => {
  await session.editor.open(SOURCE);
  await session.editor.select('shown');
  await session.editor.rename('listed');
  await eventually(() => session.savedAll(SOURCE)).toContain('listed.map');
});

test('a file that is renamed in the explorer takes its path along, and one undo takes both back', async () => {
  const { page } = session.editor;
  await session.editor.open('weft-metronome/ui/index.html');
  await session.editor.renameFile('main.html');
  await page.locator('.monaco-dialog-box').getByRole('button', { name: 'OK' }).click();
  await eventually(() => session.savedAll('weft-metronome/wapp.toml')).toContain('"ui/main.html"');
  await session.editor.run('File: Reveal Active File in Explorer View');
  await page.locator('.explorer-folders-view .monaco-list:focus').waitFor();
  await page.keyboard.press('ControlOrMeta+z');
  await eventually(() => existsSync(session.path('weft-metronome/ui/index.html'))).toBe(true);
  await eventually(() => session.read('weft-metronome/wapp.toml')).toContain('"ui/index.html"');
});

test('wapp.toml is formatted', async () => {
  const name = 'weft-metronome/wapp.toml';
  const clean = session.read(name);
  await session.openManifest(name);
  await session.retype('name = ', '  name=');
  await session.editor.page.keyboard.press('Escape');
  await session.editor.run('Format Document');
  await eventually(() => session.saved(name)).toBe(clean);
});
