import { copyFileSync, statSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { mayBeOurScript, type ReadText } from '../../client/src/look-around';
import { launch, VSIX } from '../editor/launch';
import { EDITS } from './actions';
import { ARCHBASE, workspaceOf } from './samples';
import { insist, inTurn, timed } from './stats';
import { bounded, row } from './table';

const SETTLE_MS = 10_000;

/**
 * As the editor itself reports it: loading the code and running `activate`. The extension is installed into an idle
 * editor, because at start-up that figure also counts the loading of every other extension in the same batch.
 */
async function activationTime(): Promise<number> {
  const editor = await launch({ editor: 'code-server', extensions: [] });
  try {
    const { page } = editor;
    copyFileSync(VSIX, join(editor.folder, 'waybill.vsix'));
    await page.waitForTimeout(SETTLE_MS);
    // The editor's file watcher may have started after the copy.
    await page.getByRole('tree', { name: 'Files Explorer' }).hover();
    await page.getByRole('button', { name: 'Refresh Explorer' }).click();
    await page.getByRole('treeitem', { name: 'waybill.vsix' }).click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Install Extension VSIX' }).hover();
    await page.keyboard.press('Enter');
    await editor.notifications.getByText('Completed installing').waitFor();
    await page.waitForTimeout(SETTLE_MS / 2);
    await editor.open('weft-metronome/wapp.toml');
    await page.getByRole('button', { name: 'Preview Contributions' }).waitFor();
    await editor.run('Developer: Show Running Extensions');
    const row = page.locator('.runtime-extensions-editor .monaco-list-row', { hasText: 'Waybill' });
    return Number(/(\d+)ms/.exec(await row.locator('.activation-time').innerText())?.[1]);
  } finally {
    await editor.close();
  }
}

/** What the extension does for a script four folders deep, under a web app's manifest. */
async function foreignScriptCost(): Promise<[milliseconds: number, lookUps: number]> {
  const root = workspaceOf(ARCHBASE, 0);
  writeFileSync(join(root, 'manifest.json'), '{"name": "Site", "icons": []}');
  let lookUps = 0;
  const read: ReadText = (path) => {
    lookUps++;
    return readFile(path, 'utf8').catch(() => undefined);
  };
  const ask = async (): Promise<void> =>
    insist(
      !(await mayBeOurScript(join(root, 'src/ui/forms/a.tsx'), () => '', root, read)),
      'a foreign script was claimed',
    );
  const [milliseconds = NaN] = await inTurn(EDITS, [() => timed(ask)]);
  return [milliseconds, lookUps / EDITS];
}

export async function benchExtension(): Promise<void> {
  const [milliseconds, lookUps] = await foreignScriptCost();
  row([`Opening another project's script, ${lookUps} look-ups`, ''], bounded('ms', milliseconds));
  row(['The .vsix', ''], bounded('kB', statSync(VSIX).size / 1000, 2500));
  row(['Activation in VS Code', ''], bounded('ms', (await inTurn(3, [activationTime]))[0] ?? NaN, 30));
}
