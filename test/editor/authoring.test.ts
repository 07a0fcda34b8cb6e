import { test } from 'vitest';
import { eventually, withEditor } from './setup';

const session = withEditor();

async function accept(label) {
  await session.editor.suggestion(label).click();
}

test('wapp.toml closes quotes and brackets, and toggles comments', async () => {
  const name = 'weft-metronome/wapp.toml';
  await session.openManifest(name);
  await session.retype('"Example Team"', '["');
  await session.editor.run('Toggle Line Comment');
  await eventually(() => session.saved(name)).toContain('\n# author = [""]\n');
});

test("a reserved name, a version and VS Code's own trailing comma are fixed in JSON", async () => {
  const name = 'mistakes/geogram-reserved-name/manifest.json';
  const before = session.read(name);
  await session.openManifest(name);
  for (const [text, fix] of [
    ['chat', 'Change to "harbour-talk"'],
    ['v1.2', 'Change to "1.2.0"'],
    ['"network"],', 'Remove the comma'],
  ]) {
    await session.editor.select(text);
    await session.editor.applyFix(fix);
  }
  await eventually(() => session.saved(name)).toBe(
    before.replace('"chat"', '"harbour-talk"').replace('v1.2', '1.2.0').replace('"network"],', '"network"]'),
  );
  await eventually(session.rows).toEqual([]);
});

test('a version is fixed in TOML, and then bumped', async () => {
  const name = 'mistakes/weft-cargo-habits/wapp.toml';
  const before = session.read(name);
  await session.openManifest(name);
  await session.editor.select('1.0');
  await session.editor.applyFix('Change to "1.0.0"');
  await eventually(() => session.saved(name)).toBe(before.replace('1.0', '"1.0.0"'));
  await session.editor.run('Waybill: Bump Version');
  await session.editor.pick('Minor');
  await eventually(() => session.saved(name)).toBe(before.replace('1.0', '"1.1.0"'));
});

test('a manifest is written from an empty file, with its script and a hook', async () => {
  const { editor } = session;
  const { keyboard } = editor.page;
  const name = 'moon/manifest.json';
  session.write(name, '');
  await session.openWithProblems(name);
  await keyboard.press('Control+Space');
  await accept('Geogram extension');
  await keyboard.press('Escape');
  await eventually(async () => (await session.rows()).length).toBe(2);
  await editor.select('"hooks": [');
  for (const key of ['ArrowRight', 'Enter', 'Control+Space']) await keyboard.press(key);
  await accept('widget hook');
  await keyboard.press('Escape');
  await editor.select('main.js');
  await editor.applyFix('Create "main.js"');
  await eventually(session.rows).toEqual([]);
  await editor.run('File: Save All Files');
  await eventually(() => session.read(name)).toContain('"hooks": [\n        {\n          "type": "widget",\n');
});

test('a table is written from its opening bracket in an empty wapp.toml', async () => {
  const name = 'clock/wapp.toml';
  session.write(name, '');
  await session.openManifest(name);
  await session.editor.page.keyboard.type('[pa', { delay: 100 });
  await accept('package');
  await eventually(() => session.saved(name)).toBe(
    '[package]\nid = "org.example.clock"\nname = "Clock"\nversion = "0.1.0"',
  );
});
