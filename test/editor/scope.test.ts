import { test } from 'vitest';
import { eventually, withEditor } from './setup';

const session = withEditor(async () => ({ settings: { 'waybill.scope': 'workspace' } }));

test('the scope "workspace" shows findings before any file is opened', async () => {
  await session.editor.run('View: Focus Problems');
  await eventually(async () => (await session.rows()).length).toBeGreaterThan(3);
  await session.shoot('scope-workspace');
});
