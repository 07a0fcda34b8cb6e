import { type Disposable, env, Uri, type WebviewPanel, window, workspace } from 'vscode';
import { shorten } from '../../../server/src/base/wording';
import type { Requests } from '../../../server/src/lsp/protocol';
import { renderView } from '../../../server/src/preview/html';
import type { Action } from '../../../server/src/preview/html-item';
import { note } from '../../../server/src/preview/model';
import STYLE from '../../../server/src/preview/style.css?raw';
import { bumpVersion } from '../commands/bump-version';
import { couldBeManifest } from '../manifests';
import { messageOf, showFailure } from '../messages';
import { afterMoves } from '../moves';
import type { Server } from '../server';
import type { FromPage, ToPage } from './messages';
import { reveal } from './reveal';
import { pageShell } from './shell';

const UPDATE_DELAY_MS = 80;
const STALE = 'Stale: the manifest cannot be read as it stands, so this is its last good view.';
const GUESSED = 'The manifest has a syntax error, so parts of this view may be missing.';
const NOT_OURS = 'This file is no longer there, or is not a Waybill manifest.';

function watchCommits(listener: () => unknown): Disposable[] {
  const watcher = workspace.createFileSystemWatcher('**/.git/{HEAD,logs/HEAD,refs/tags/*}');
  return [watcher, watcher.onDidChange(listener), watcher.onDidCreate(listener)];
}

/** One preview, which follows the active manifest and every change to it. */
export class PreviewPanel {
  #uri: string;
  #page: ToPage | undefined;
  #isGood = false;
  /** A comparison has just begun, and its result is at the top of the page. */
  #wantsTop = false;
  /** The manifest that is being compared, and with which git revision. */
  #compared: { readonly uri: string; readonly base: string } | undefined;
  /** All that the page can ask for: places and versions that the server gave, and texts to copy. */
  #actions: Action[] = [];
  #requests = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly panel: WebviewPanel,
    private readonly server: Server,
    scripts: Uri,
    uri: string,
  ) {
    this.#uri = uri;
    const { webview } = panel;
    webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [scripts] };
    webview.html = pageShell(webview, Uri.joinPath(scripts, 'webview.js'));
    const listeners: Disposable[] = [
      webview.onDidReceiveMessage((message: FromPage) => this.#receive(message).catch(showFailure)),
      server.onChecked(({ status }) => (status?.flavour ? this.#followIfActive(status.uri) : this.#updateSoon())),
      window.onDidChangeActiveTextEditor(() => this.#followActive()),
      // A commit changes no file that the server watches.
      ...watchCommits(() => this.#compared && this.#updateSoon()),
      panel.onDidChangeViewState(() => this.#compared && this.#updateSoon()),
      workspace.onDidRenameFiles(({ files }) => this.show(afterMoves(Uri.parse(this.#uri), files).toString())),
    ];
    panel.onDidDispose(() => {
      clearTimeout(this.#timer);
      this.#requests++;
      for (const listener of listeners) listener.dispose();
    });
    this.#updateSoon();
  }

  get uri(): string {
    return this.#uri;
  }

  show(uri: string): void {
    this.#uri = uri;
    this.#updateSoon();
  }

  compareWith(base: string | undefined): void {
    this.#compared = base === undefined ? undefined : { uri: this.#uri, base };
    this.#wantsTop = base !== undefined;
  }

  async #previewOf(uri: string): Promise<Requests['waybill/preview']['result']> {
    const result = await this.server.request('waybill/preview', { uri });
    if (!result?.readable || this.#compared?.uri !== uri) return result;
    const { base } = this.#compared;
    // The rest of the preview does not need git.
    const section = await this.server
      .request('waybill/compare', this.#compared)
      .catch((error: unknown) => ({ title: `Since ${base}`, blocks: [note(messageOf(error))] }));
    return { ...result, preview: { ...result.preview, sections: [section, ...result.preview.sections] } };
  }

  #followIfActive(uri: string): void {
    this.show(window.activeTextEditor?.document.uri.toString() === uri ? uri : this.#uri);
  }

  async #followActive(): Promise<void> {
    const document = window.activeTextEditor?.document;
    if (!document || !couldBeManifest(document)) return;
    const { uri, flavour } = await this.server.request('waybill/status', { uri: document.uri.toString() });
    if (flavour) this.#followIfActive(uri);
  }

  #updateSoon(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      void this.#update();
    }, UPDATE_DELAY_MS);
  }

  async #update(): Promise<void> {
    const [uri, request] = [this.#uri, ++this.#requests];
    const answer = await this.#previewOf(uri).catch(messageOf);
    if (request !== this.#requests) return;
    const result = typeof answer === 'string' ? null : answer;
    if (result?.readable === false && this.#isGood && this.#page?.uri === uri) {
      // The text has changed since, so a link's range would select something else.
      this.#actions = this.#actions.map((action) =>
        'reveal' in action ? { reveal: { path: action.reveal.path } } : action,
      );
      return this.#post({ ...this.#page, notice: STALE });
    }

    this.#actions = [];
    this.#isGood = result?.readable === true;
    const view = result ? renderView(result.preview, this.#actions) : { body: '', style: STYLE };
    const notice = typeof answer === 'string' ? answer : !result ? NOT_OURS : result.readable ? '' : GUESSED;
    this.panel.title = result ? `Preview: ${shorten(result.preview.title, 40)}` : 'Preview';
    const isSame = this.#page?.uri === uri && this.#page.body === view.body;
    this.#post({ ...view, uri, notice, revision: (this.#page?.revision ?? 0) + Number(!isSame) }, this.#wantsTop);
    this.#wantsTop = false;
  }

  #post(page: ToPage, scrollsToTop = false): void {
    this.#page = page;
    void this.panel.webview.postMessage({ ...page, scrollsToTop });
  }

  async #receive(message: FromPage): Promise<void> {
    if (message.type === 'ready') return this.#page && this.#post(this.#page);
    const action =
      message.revision === this.#page?.revision && Number.isInteger(message.index)
        ? this.#actions[message.index]
        : undefined;
    if (!action) return;
    if ('reveal' in action) await reveal(action.reveal, this.panel.viewColumn);
    else if ('bumpTo' in action) await bumpVersion(this.server, Uri.parse(this.#uri), action.bumpTo);
    else {
      await env.clipboard.writeText(action.copy);
      window.setStatusBarMessage('Link copied', 3000);
    }
  }
}
