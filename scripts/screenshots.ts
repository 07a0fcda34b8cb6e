// Takes the manual's pictures in the real editor. With --all, also every preview in every theme, into .vscode-test.
import { launch } from './editor/launch';
import type { Workbench } from './editor/workbench';

const THEMES = { light: 'Light Modern', contrast: 'Dark High Contrast', dark: 'Dark Modern' };
const SETTINGS = {
  'workbench.colorTheme': 'Default Dark Modern',
  'editor.minimap.enabled': false,
  'breadcrumbs.enabled': false,
  'editor.stickyScroll.enabled': false,
  'workbench.activityBar.location': 'hidden',
  'editor.fontSize': 13,
  'typescript.validate.enable': false,
  'workbench.editor.closeEmptyGroups': false,
};
const WIDTH = 1180;
// A walkthrough shrinks its picture to a column of about this width.
const WALKTHROUGH_WIDTH = 560;
const MISTAKES = 'mistakes/geogram-reserved-name/manifest.json';
const TIMER = 'mistakes/archbase-silent-timer';
const PREVIEWS = {
  archbase: ['archbase-reading-list/manifest.json', 'Reading List'],
  geogram: ['geogram-trail-weather/manifest.json', 'Trail Weather'],
  int: ['int-backup-buddy/manifest.json', 'Backup Buddy'],
  tlfsuite: ['tlfsuite-snippets/tlfsuite.json', 'Snippets'],
  weft: ['weft-metronome/wapp.toml', 'Metronome'],
  faulty: ['mistakes/archbase-typos/manifest.json', 'dice'],
} as const;

async function shoot({ page }: Workbench, path: string, height: number, width = WIDTH): Promise<void> {
  await page.setViewportSize({ width, height });
  await page.mouse.move(0, 0);
  // Nothing says when the editor has finished drawing.
  await page.waitForTimeout(1200);
  await page.screenshot({ path });
}

/** Drags the panel's upper edge to `y`. */
async function resizePanel({ page }: Workbench, y: number): Promise<void> {
  const panel = await page.locator('.part.panel').boundingBox();
  if (!panel) throw new Error('The panel is not shown.');
  await page.mouse.move(WIDTH / 2, panel.y);
  await page.mouse.down();
  await page.mouse.move(WIDTH / 2, y);
  await page.mouse.up();
}

async function showPreview(editor: Workbench, name: keyof typeof PREVIEWS): Promise<void> {
  const [path, title] = PREVIEWS[name];
  await editor.open(path);
  await editor.run('Waybill: Preview Contributions');
  await editor.preview.getByRole('heading', { level: 1, name: title }).waitFor();
}

async function forTheManual(editor: Workbench): Promise<void> {
  const { keyboard } = editor.page;
  await editor.run('View: Toggle Primary Side Bar Visibility');
  await editor.page.setViewportSize({ width: WIDTH, height: 640 });
  await editor.open(`${TIMER}/src/App.tsx`);
  await editor.page.locator('.squiggly-warning').nth(1).waitFor();
  await editor.page.locator('.statusbar .codicon-loading').last().waitFor({ state: 'hidden', timeout: 90_000 });
  await editor.run('View: Focus Problems');
  // Below the light bulb's menu, which would cover the messages.
  await resizePanel(editor, 472);
  await editor.run('View: Focus Active Editor Group');
  await editor.select('.info');
  await keyboard.press('ArrowLeft');
  await editor.showFixes('Add "notifications"');
  await shoot(editor, 'docs/images/code.png', 640);
  await keyboard.press('Escape');
  await editor.run('View: Toggle Panel Visibility');
  await editor.run('View: Close All Editor Groups');

  await editor.open(MISTAKES);
  await editor.select('v1.2');
  await keyboard.press('ArrowLeft');
  await editor.page.setViewportSize({ width: WIDTH, height: 420 });
  await editor.showFixes('1.2.0');
  await shoot(editor, 'docs/images/fix.png', 420);
  await keyboard.press('Escape');
  await editor.page.setViewportSize({ width: WALKTHROUGH_WIDTH, height: 400 });
  await editor.showFixes('1.2.0');
  await shoot(editor, 'media/walkthrough/fix.png', 400, WALKTHROUGH_WIDTH);
  await keyboard.press('Escape');

  await editor.open(PREVIEWS.weft[0]);
  await editor.page.setViewportSize({ width: WIDTH, height: 560 });
  await editor.page.locator('.detected-link').first().waitFor();
  await editor.select('[]');
  await keyboard.press('Backspace');
  await keyboard.type('["', { delay: 100 });
  await editor.suggestion('sys:notifications').waitFor();
  await keyboard.press('Control+Space');
  // The editor gives the details their full height only for the second item that they show.
  await editor.page.locator('.suggest-details').waitFor();
  await keyboard.press('ArrowDown');
  await shoot(editor, 'docs/images/completion.png', 560);
  await keyboard.press('Escape');
  await editor.run('File: Revert File');

  await editor.run('View: Close All Editors');
  await showPreview(editor, 'geogram');
  await shoot(editor, 'docs/images/preview.png', 900);
  await editor.page.locator('iframe.webview.ready').screenshot({ path: 'media/walkthrough/preview.png' });
}

async function everyPreview(editor: Workbench): Promise<void> {
  for (const [theme, colorTheme] of Object.entries(THEMES)) {
    await editor.run('Preferences: Color Theme');
    await editor.pick(colorTheme);
    for (const name of ['archbase', 'geogram', 'int', 'tlfsuite', 'weft', 'faulty'] as const) {
      await showPreview(editor, name);
      await shoot(editor, `.vscode-test/screenshots/${name}-${theme}.png`, name === 'archbase' ? 1500 : 1100);
    }
  }
}

async function main(): Promise<void> {
  const editor = await launch({ editor: 'code-server', settings: SETTINGS });
  try {
    await forTheManual(editor);
    if (process.argv.includes('--all')) await everyPreview(editor);
  } finally {
    await editor.close();
  }
}

void main();
