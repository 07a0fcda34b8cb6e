import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findProgram, needProgram, run } from '../../scripts/programs';
import { app, archbase, filesIn, retyped, textOf, vary, weft } from '../support/packages';
import { environmentWithWaybill } from '../support/program-on-path';
import { scratch } from '../support/scratch';
import { source } from '../support/source';

const [, SETUP] = /## Helix[^]*?```toml\n([^]*?)```/.exec(readFileSync('docs/editors.md', 'utf8'));
// As the status line counts them.
const ONE_DIAGNOSTIC = '● 1';
const PATIENCE = { timeout: 20_000 };

/** Helix has no headless mode, so it runs in a terminal of tmux's, on a socket of the test's own. */
function helixOn(pkg, file) {
  const helix = findProgram('hx');
  if (!helix) throw new Error('This needs "hx" on the PATH. conda-forge has it in the package "helix".');
  const folder = scratch({ ...filesIn('app', pkg), '.config/helix/languages.toml': SETUP });
  const env = environmentWithWaybill(folder);
  const tmux = (...args) => run(needProgram('tmux', 'tmux'), ['-S', join(folder, 'tmux'), ...args], folder, env);
  tmux('new-session', '-d', '-x', '160', '-y', '50', helix, join('app', file));
  onTestFinished(() => void tmux('kill-server'));
  return {
    screen: () => expect.poll(() => tmux('capture-pane', '-p'), PATIENCE),
    saved: (name) => expect.poll(() => readFileSync(join(folder, 'app', name), 'utf8'), PATIENCE),
    press: (...keys) => tmux('send-keys', ...keys),
  };
}

const notifying = source("sdk.notifications.info('Hello');");

test.each([
  ['manifest.json', vary(app, { '/folder_name': 'chat' }), app, 'reserved-name', 'Change to'],
  ['wapp.toml', retyped(weft, 'fs:rw:app-data', 'fs:rw:appdata'), weft, 'unknown-permission', 'Change to'],
  [
    'src/App.tsx',
    vary(archbase, { '/permissions': [] }, notifying),
    vary(archbase, { '/permissions': ['notifications'] }, notifying),
    'permission-missing',
    'Add "notifications"',
  ],
])("with the manual's set-up, Helix marks %s and applies the fix", async (file, faulty, clean, rule, title) => {
  const helix = helixOn(faulty, file);
  await helix.screen().toContain(ONE_DIAGNOSTIC);
  helix.press(']', 'd');
  await helix.screen().toContain(rule);
  helix.press('Space', 'a');
  await helix.screen().toContain(title);
  helix.press('Enter');
  await helix.screen().not.toContain(ONE_DIAGNOSTIC);
  helix.press(':write-all', 'Enter');
  await helix.saved(clean.format.fileName).toBe(textOf(clean));
});
