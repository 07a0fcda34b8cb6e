import { expect, test } from 'vitest';
import { eventually, withEditor } from './setup';

const session = withEditor(async () => ({
  restricted: true,
  settings: { 'security.workspace.trust.startupPrompt': 'never' },
}));

test('a manifest is checked in restricted mode', async () => {
  await session.editor.page.locator('.statusbar').getByText('Restricted Mode').waitFor();
  await session.openWithProblems('mistakes/weft-cargo-habits/wapp.toml');
  await eventually(session.rows).toContainEqual(expect.stringContaining('1.0 is a number'));
});

test('no key is offered for an archive in restricted mode', async () => {
  const { page } = session.editor;
  await session.openManifest('weft-metronome/wapp.toml');
  await session.editor.run('Waybill: Pack Package');
  await page.getByPlaceholder('Waybill signs only in a trusted workspace').waitFor();
  await eventually(() => page.locator('.quick-input-list .label-name').allInnerTexts()).toEqual([
    'Do not sign',
    'The archive is not signed, and the development version of WEFT installs an unsigned one only in its developer mode.',
  ]);
});
