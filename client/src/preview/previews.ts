import { type Disposable, Uri, ViewColumn, type WebviewPanel, window } from 'vscode';
import { pickPackage } from '../pick-package';
import type { Server } from '../server';
import type { PageState } from './messages';
import { PreviewPanel } from './panel';

const VIEW_TYPE = 'waybill.preview';

/** Keeps a single preview panel, and restores it after a reload. */
export class Previews {
  #current: PreviewPanel | undefined;

  constructor(
    private readonly server: Server,
    private readonly scripts: Uri,
  ) {}

  /** The manifest that the preview shows, while it has the focus. */
  get focused(): Uri | undefined {
    return this.#current?.panel.active ? Uri.parse(this.#current.uri) : undefined;
  }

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
    if (info) this.show(info.uri);
  }

  /** With a git revision, the preview starts with what has changed since. */
  show(uri: string, base?: string): void {
    if (this.#current) {
      this.#current.show(uri);
      const { panel } = this.#current;
      const wouldCover =
        window.activeTextEditor !== undefined && window.activeTextEditor.viewColumn === panel.viewColumn;
      panel.reveal(wouldCover ? ViewColumn.Beside : panel.viewColumn, true);
    } else {
      this.#adopt(
        window.createWebviewPanel(VIEW_TYPE, 'Preview', { viewColumn: ViewColumn.Beside, preserveFocus: true }),
        uri,
      );
    }
    this.#current?.compareWith(base);
  }

  #adopt(panel: WebviewPanel, uri: string): void {
    this.#current = new PreviewPanel(panel, this.server, this.scripts, uri);
    panel.onDidDispose(() => (this.#current = undefined));
  }
}
