import { basename, join } from 'node:path';
import type { FrameLocator, Locator, Page } from 'playwright-core';

const BRIEFLY = { timeout: 4000 };
const MAX_TRIES = 8;

async function retrying(page: Page, action: () => Promise<void>): Promise<void> {
  for (let tries = 1; tries < MAX_TRIES; tries++) {
    try {
      return await action();
    } catch {
      await page.keyboard.press('Escape');
    }
  }
  await action();
}

/** Works VS Code as a person does: by keys and clicks. */
export class Workbench {
  constructor(
    readonly page: Page,
    readonly folder: string,
    readonly close: () => Promise<void>,
  ) {}

  get problems(): Locator {
    return this.page.locator('.markers-panel .monaco-list-row[aria-level="2"]');
  }

  get notifications(): Locator {
    return this.page.locator('.notification-toast');
  }

  get preview(): FrameLocator {
    return this.page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
  }

  get #editor(): Locator {
    return this.page.locator('.editor-group-container.active .monaco-editor[data-uri]').first();
  }

  /** Of the active editor, as far as it is on screen. */
  async visibleText(): Promise<string> {
    return (await this.#editor.locator('.view-lines').first().innerText()).replaceAll('\u00a0', ' ');
  }

  /** Chooses the row of an open quick pick that has this text. */
  async pick(text: string): Promise<void> {
    await this.#row(text).click();
  }

  async enter(text: string): Promise<void> {
    await this.page.locator('.quick-input-box input').fill(text);
    await this.page.keyboard.press('Enter');
  }

  async run(title: string): Promise<void> {
    await this.#choose(`>${title}`, title);
  }

  async open(path: string): Promise<void> {
    await this.#choose(join(this.folder, path), basename(path));
    await this.page.locator(`.monaco-editor.focused[data-uri$="${path}"]`).waitFor();
  }

  /** Selects the first occurrence of a text in the active editor. */
  async select(text: string): Promise<void> {
    const widget = this.#editor.locator('.find-widget.visible');
    await this.#pressUntil('ControlOrMeta+f', widget.locator('.find-part textarea:focus'));
    await widget.locator('.find-part textarea').fill(text);
    await widget.locator('.matchesCount', { hasText: ' of ' }).waitFor({ state: 'attached' });
    await widget.locator('.codicon-widget-close').click();
    await this.#editor.locator('.inputarea:focus, .native-edit-context:focus').waitFor({ state: 'attached' });
  }

  async rename(name: string): Promise<void> {
    const input = this.#editor.locator('.rename-input:focus');
    await this.#pressUntil('F2', input);
    await input.fill(name);
    await this.page.keyboard.press('Enter');
  }

  /** Renames the active editor's file in the explorer. */
  async renameFile(name: string): Promise<void> {
    const explorer = this.page.locator('.explorer-folders-view');
    await retrying(this.page, async () => {
      await this.run('File: Reveal Active File in Explorer View');
      await explorer.locator('.monaco-list:focus .monaco-list-row.selected').waitFor(BRIEFLY);
      await this.page.keyboard.press('F2');
      // The box closes if the focus moves meanwhile.
      await explorer.locator('input').fill(name, BRIEFLY);
    });
    await this.page.keyboard.press('Enter');
  }

  suggestion(label: string): Locator {
    return this.page
      .locator('.suggest-widget.visible .monaco-list-row')
      .filter({ has: this.page.getByText(label, { exact: true }) });
  }

  /** Opens the light bulb's menu at the cursor, once it has a fix with this title. */
  async showFixes(title: string): Promise<Locator> {
    const row = this.page.locator('.action-widget .monaco-list-row', { hasText: title }).first();
    await this.#pressUntil('ControlOrMeta+.', row);
    return row;
  }

  async applyFix(title: string): Promise<void> {
    const row = await this.showFixes(title);
    while (!(await row.getAttribute('class'))?.includes('focused')) await this.page.keyboard.press('ArrowDown');
    await this.page.keyboard.press('Enter');
  }

  /** The editor drops a key that comes while it is busy moving the focus, as it would a person's. */
  async #pressUntil(key: string, effect: Locator): Promise<void> {
    await retrying(this.page, async () => {
      await this.page.keyboard.press(key);
      await effect.waitFor(BRIEFLY);
    });
  }

  async #choose(query: string, text: string): Promise<void> {
    await retrying(this.page, async () => {
      await this.page.keyboard.press('F1');
      await this.page.locator('.quick-input-box input').fill(query, BRIEFLY);
      await this.#row(text).click(BRIEFLY);
    });
  }

  #row(text: string): Locator {
    return this.page.locator('.quick-input-list .monaco-list-row:visible').filter({ hasText: text }).first();
  }
}
