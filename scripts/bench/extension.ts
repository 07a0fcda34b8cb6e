import { statSync } from 'node:fs';
import { launch } from '../editor/launch';
import { inTurn } from './stats';
import { bounded } from './table';

/** As the editor itself reports it: loading the code and running `activate`. */
async function activationTime(): Promise<number> {
  const editor = await launch({ useCodeServer: true });
  try {
    await editor.open('weft-metronome/wapp.toml');
    await editor.page.getByRole('button', { name: 'Preview Contributions' }).waitFor();
    await editor.run('Developer: Show Running Extensions');
    const row = editor.page.locator('.runtime-extensions-editor .monaco-list-row', { hasText: 'Waybill' });
    return Number(/(\d+)ms/.exec(await row.locator('.activation-time').innerText())?.[1]);
  } finally {
    await editor.close();
  }
}

export async function benchExtension(): Promise<void> {
  bounded('The .vsix', 'kB', statSync('waybill.vsix').size / 1000, 1000);
  bounded('Activation in VS Code', 'ms', (await inTurn(5, [activationTime]))[0] ?? NaN, 30);
}
