import { type Disposable, type Uri, ViewColumn, type WebviewPanel, window } from 'vscode';
import { pickPackage } from '../pick-package';
import type { Server } from '../server';
import type { PageState } from './messages';
import { PreviewPanel } from './panel';

const VIEW_TYPE = 'waybill.preview';

/** Keeps to one preview panel, and brings it back after a reload. */
export class Previews {
  #current: PreviewPanel | undefined;

  constructor(
    private readonly server: Server,
    private readonly scripts: Uri,
  ) {}

  register(): Disposable {
    return window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: (panel, state: PageState | undefined) => {
        if (state && !this.#current) this.#adopt(panel, state.uri);
        else panel.dispose();
        return Promise.resolve();
      },
    });
  }

  async open(target: Uri | undefined): Promise<void> {
    const info = await pickPackage(this.server, target, 'Which package should be previewed?');
    if (!info) return;
    if (this.#current) {
      this.#current.show(info.uri);
      this.#current.panel.reveal(undefined, true);
    } else {
      this.#adopt(
        window.createWebviewPanel(VIEW_TYPE, 'Preview', { viewColumn: ViewColumn.Beside, preserveFocus: true }),
        info.uri,
      );
    }
  }

  #adopt(panel: WebviewPanel, uri: string): void {
    this.#current = new PreviewPanel(panel, this.server, this.scripts, uri);
    panel.onDidDispose(() => (this.#current = undefined));
  }
}
