import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launch, VSIX } from '../../scripts/editor/launch';

/** Waits until `read` gives what the matcher that follows expects. */
export const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 100 });

/** One editor for a file's tests, each of which starts with nothing open. */
export function withEditor(options = async () => ({})) {
  const session = {
    path: (name) => join(session.editor.folder, name),
    read: (name) => readFileSync(session.path(name), 'utf8'),
    write(name, content) {
      mkdirSync(dirname(session.path(name)), { recursive: true });
      writeFileSync(session.path(name), content);
    },
    serverIds: () =>
      execFileSync('ps', ['-eww', '-o', 'pid=,args='], { encoding: 'utf8' })
        .split('\n')
        .filter((line) => line.includes(session.path('..')) && line.includes('waybill.js lsp'))
        .map((line) => parseInt(line)),
    rows: () => session.editor.problems.evaluateAll((rows) => rows.map((row) => row.ariaLabel)),
    /** For a person to look at. */
    shoot: (name) =>
      session.editor.page.screenshot({ path: `.vscode-test/screenshots/${name}.png`, animations: 'disabled' }),
    async openWithProblems(name) {
      await session.editor.run('View: Focus Problems');
      await session.editor.page.locator('.markers-panel').waitFor();
      await session.editor.open(name);
    },
    /** Opens a manifest, and waits until the server has answered for it. */
    async openManifest(name) {
      await session.openWithProblems(name);
      await session.editor.page.getByRole('button', { name: 'Preview Contributions' }).waitFor();
    },
    async savedAll(name) {
      await session.editor.run('File: Save All Files');
      return session.read(name);
    },
    async retype(text, typed) {
      await session.editor.select(text);
      await session.editor.page.keyboard.press('Backspace');
      await session.editor.page.keyboard.type(typed, { delay: 20 });
    },
    async saved(name) {
      await session.editor.page.keyboard.press('ControlOrMeta+s');
      return session.read(name);
    },
  };
  beforeAll(async () => {
    const { settings, ...others } = await options();
    // The examples include faulty packages, whose rows most tests do not want.
    session.editor = await launch({
      editor: process.env.WAYBILL_EDITOR,
      settings: { 'waybill.scope': 'open', ...settings },
      ...others,
    });
  });
  afterEach(async ({ task }) => {
    const { editor } = session;
    if (task.result.state === 'fail') {
      await editor.page.screenshot({ path: `.vscode-test/failures/${task.name.replace(/\W+/g, '-')}.png` });
    }
    await editor.page.keyboard.press('Escape');
    await editor.run('Notifications: Clear All Notifications');
    // A file that a fix changed gets its tab a moment later, which can swallow a command.
    await eventually(async () => {
      await editor.run('File: Save All Files');
      return editor.page.locator('.tab.dirty').count();
    }).toBe(0);
    await editor.run('View: Close All Editor Groups');
    await eventually(() => editor.page.locator('.tab').count()).toBe(0);
  });
  afterAll(() => session.editor?.close());
  return session;
}

/** Options that install the extension in `probe/` beside Waybill. */
export async function withProbe() {
  const packagePath = resolve('.vscode-test/probe.vsix');
  mkdirSync('.vscode-test', { recursive: true });
  await createVSIX({
    cwd: resolve('test/editor/probe'),
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
    skipLicense: true,
  });
  return { extensions: [VSIX, packagePath] };
}
