import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eventually, withEditor, withProbe } from './setup';

const session = withEditor(withProbe);

async function previewing(name, title) {
  await session.editor.open(name);
  await session.editor.run('Waybill: Preview Contributions');
  await session.editor.preview.getByRole('heading', { level: 1, name: title }).waitFor();
  return session.editor.preview;
}

test('Validate Package finds the package around a script, and its rows go when the manifest is mended', async () => {
  const { editor } = session;
  const name = 'mistakes/geogram-reserved-name/manifest.json';
  await editor.open('mistakes/geogram-reserved-name/main.js');
  await editor.run('Waybill: Validate Package');
  await editor.notifications
    .filter({ hasText: 'Harbour Talk (Geogram): 3 errors, 0 warnings.' })
    .getByText('Show Problems')
    .click();
  await eventually(async () => (await session.rows()).length).toBe(3);
  session.write(name, session.read(name).replace('v1.2', '1.2.0').replace('"chat"', '"talk"').replace('],\n}', ']\n}'));
  await eventually(session.rows).toEqual([]);
});

test('Validate Package asks which, where no file is open', async () => {
  await session.editor.run('Waybill: Validate Package');
  await session.editor.pick('Bird Log');
  await eventually(() => session.editor.notifications.allInnerTexts()).toEqual([
    expect.stringContaining('Bird Log (Geogram): 0 errors, 0 warnings.'),
  ]);
});

test('both Validate commands give their result to a caller', async () => {
  await session.editor.run('Probe: Record Results');
  await eventually(() => existsSync(session.path('results.json'))).toBe(true);
  const { one, all } = JSON.parse(session.read('results.json'));
  expect([one, all.length]).toMatchObject([{ name: 'word-count', flavour: 'int', errors: 2, warnings: 5 }, 12]);
});

test('the preview follows typing where it is scrolled to, and goes stale on unreadable text', async () => {
  const preview = await previewing('archbase-reading-list/manifest.json', 'Reading List');
  const scroll = () => preview.locator('html').evaluate((html) => html.scrollTop);
  await preview.locator('html').evaluate((html) => html.scrollTo(0, 300));
  await session.retype('Archive Article', '<b>Shelve</b>');
  await preview.locator('.palette').getByText('<b>Shelve</b>').waitFor();
  expect(await scroll()).toBe(300);
  await session.retype('"commands": [', '');
  await preview.getByRole('status').getByText('Stale').waitFor();
  expect(await preview.locator('.palette').innerText()).toContain('Shelve');
  await session.editor.page.keyboard.press('ControlOrMeta+z');
  await preview.getByText('Stale').waitFor({ state: 'hidden' });
});

const selection = () => session.editor.page.locator('[id="status.editor.selection"]').innerText();

/** VS Code learns late that a webview has the focus, and would then take it back from the editor that has opened. */
async function focusedLink(name) {
  const preview = await previewing('geogram-trail-weather/manifest.json', 'Trail Weather');
  const link = preview.getByRole('link', { name });
  await link.focus();
  await session.editor.page.locator('.editor-group-container.active .tab', { hasText: 'Preview' }).waitFor();
  return link;
}

test('a click on an item reveals its source', async () => {
  await (await focusedLink('Version 1.1.0')).click();
  await eventually(selection).toContain('Ln 6, Col 21 (7 selected)');
});

test("Enter on a hook's function opens its script there", async () => {
  await (await focusedLink('rainRadar()')).press('Enter');
  await session.editor.page.locator('.monaco-editor[data-uri$="main.js"]').waitFor();
  await eventually(selection).toContain('Ln 9,');
});

test('the preview follows the active manifest, and comes back after a reload with its switches', async () => {
  const { editor } = session;
  const preview = await previewing('tlfsuite-snippets/tlfsuite.json', 'Snippets');
  await preview.getByRole('button', { name: "Copy the link: The specification's direct link" }).first().click();
  await eventually(() => editor.page.evaluate(() => navigator.clipboard.readText())).toMatch(
    /^snippets:\/\/open\?args=/,
  );
  await editor.run('View: Focus First Editor Group');
  await editor.open('geogram-bird-log/manifest.json');
  await preview.getByText('German').click();
  await preview.getByText('Install Vogelbuch?').waitFor();
  await Promise.all([editor.page.waitForEvent('load'), editor.run('Developer: Reload Window')]);
  await preview.getByText('Install Vogelbuch?').waitFor();
  expect(await preview.getByText('Install Bird Log?').isVisible()).toBe(false);
});

test('the walkthrough opens with its pictures', async () => {
  const { editor } = session;
  await editor.run('Welcome: Open Walkthrough');
  await editor.pick('Get Started with Waybill');
  await editor.page.getByText('Preview the result').first().click();
  await eventually(() =>
    editor.page.getByAltText('A manifest beside its preview').evaluate((image) => image.naturalWidth),
  ).toBeGreaterThan(0);
});

test.each([
  ['weft-metronome/ui/manifest.json', '{ "manifest_version": 3 }', 'is not a Waybill manifest'],
  ['weft-metronome/vendor/wapp.toml', '[package]', 'Waybill leaves weft-metronome/vendor/wapp.toml alone'],
])('Validate Package on %s does not answer for the package around it', async (name, text, message) => {
  const { editor } = session;
  session.write('weft-metronome/waybill.config.json', '{ "exclude": ["vendor/**"] }');
  session.write(name, text);
  await editor.open(name);
  await editor.run('Waybill: Validate Package');
  await editor.notifications.filter({ hasText: message }).waitFor();
  await session.shoot('left-alone');
});
