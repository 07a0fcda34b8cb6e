import { expect, test } from 'vitest';
import { eventually, withEditor } from './setup';

const session = withEditor();

test('New Package offers first the flavour that the folder suggests, and asks only what it cannot find', async () => {
  const { editor } = session;
  for (const name of ['dry', 'ink']) session.write(`payload/bin/${name}`, '#!/bin/sh\n');
  session.write(
    'payload/share/applications/ink.desktop',
    '[Desktop Entry]\nName=Ink Well\nExec=ink\nCategories=Graphics;',
  );
  await editor.run('Waybill: New Package');
  const rows = editor.page.locator('.quick-input-list .monaco-list-row');
  await eventually(() => rows.first().innerText()).toMatch(/INT package.*which has payload\/bin/s);
  await session.shoot('new-package-suggested');
  await editor.page.keyboard.press('Enter');

  await eventually(() => rows.allInnerTexts()).toEqual(['ink', 'dry']);
  await editor.pick('ink');
  await editor.page.locator('.quick-input-message').getByText('name:').waitFor();
  await editor.enter('ink well');
  await editor.page.locator('.quick-input-message').getByText('"ink well"').waitFor();
  await session.shoot('new-package-id');
  await editor.enter('inkwell');

  await eventually(() => editor.visibleText()).toContain('"display_name": "Ink Well"');
  expect(JSON.parse(session.read('manifest.json'))).toMatchObject({ name: 'inkwell', entry: 'ink' });
  await editor.notifications.getByRole('button', { name: 'Show Sources' }).waitFor();
  await session.shoot('new-package-created');
});
