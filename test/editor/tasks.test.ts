import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { eventually, withEditor } from './setup';

const TASK = {
  label: 'Check the manifests',
  type: 'process',
  command: process.execPath,
  args: [resolve('dist/waybill.js'), 'check', 'mistakes'],
  problemMatcher: '$waybill',
};

const session = withEditor(async () => ({
  settings: { 'waybill.scope': 'auto', tasks: { version: '2.0.0', tasks: [TASK] } },
}));

test('the problem matcher makes one row of every finding of a task, though the server has reported it too', async () => {
  // The editor runs no task until its extensions have started.
  await session.openManifest('weft-metronome/wapp.toml');
  await session.editor.run('Tasks: Run Task');
  await session.editor.pick(TASK.label);
  // The task has ended, with its exit code of 1.
  await session.editor.page.locator('.single-terminal-tab .codicon-error').waitFor();
  const { stdout } = spawnSync(TASK.command, TASK.args, { cwd: session.editor.folder, encoding: 'utf8' });
  const [, errors, warnings] = /(\d+) errors, (\d+) warnings/.exec(stdout);
  await session.editor.page.getByRole('button', { name: `Errors: ${errors}, Warnings: ${warnings}` }).waitFor();
  await session.openWithProblems('mistakes/archbase-typos/manifest.json');
  await eventually(session.rows).toContainEqual(expect.stringMatching(/"verison" should be.* line 4 and character 3/));
});
