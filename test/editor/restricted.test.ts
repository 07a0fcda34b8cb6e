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
