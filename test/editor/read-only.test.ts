import { expect, test } from 'vitest';
import { eventually, withEditor, withProbe } from './setup';

const session = withEditor(withProbe);

test('a read-only virtual workspace is checked, and what would write says why it cannot', async () => {
  const { editor } = session;
  await Promise.all([editor.page.waitForEvent('load'), editor.run('Probe: Open Mirror')]);
  await editor.page.getByRole('treeitem', { name: 'mistakes' }).waitFor();
  await editor.run('Waybill: Validate Workspace');
  await editor.notifications
    .filter({ hasText: '12 packages: 15 errors, 16 warnings.' })
    .getByText('Show Problems')
    .click();
  await eventually(session.rows).toContainEqual(expect.stringContaining('"verison" should be "version"'));
  await editor.run('Waybill: New Package');
  await editor.pick('WEFT');
  await editor.notifications.getByText('This workspace is read-only').waitFor();
});
