import { type CancellationToken, EventEmitter, window } from 'vscode';
import type { BaseLanguageClient, ShowMessageRequestParams } from 'vscode-languageclient';
import type { Notifications, Requests } from '../../server/src/lsp/protocol';
import { serveFiles } from './files';
import { Lifecycle } from './lifecycle';

/** The language server. Its process and the client library are both loaded when they are first needed. */
export class Server {
  readonly #checked = new EventEmitter<Notifications['waybill/checked']>();
  readonly #progress = new EventEmitter<Notifications['waybill/progress']>();
  readonly #packProgress = new EventEmitter<Notifications['waybill/packProgress']>();
  readonly onChecked = this.#checked.event;
  readonly onProgress = this.#progress.event;
  readonly onPackProgress = this.#packProgress.event;
  isStarted = false;
  readonly #lifecycle = new Lifecycle(() => this.#create());

  constructor(private readonly createClient: () => BaseLanguageClient) {}

  start(): Promise<BaseLanguageClient> {
    this.isStarted = true;
    return this.#lifecycle.start();
  }

  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]['params'],
    token?: CancellationToken,
  ): Promise<Requests[Method]['result']> {
    const client = await this.start();
    return token ? client.sendRequest(method, params, token) : client.sendRequest(method, params);
  }

  /** With a new client, since one that has given up on a crashing server does not try again. */
  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  /** A task's problem matcher clears the rows of the files that it has not reported. */
  async restoreDiagnostics(): Promise<void> {
    const collection = this.isStarted ? (await this.start()).diagnostics : undefined;
    for (const [uri, diagnostics] of [...(collection ?? [])]) collection?.set(uri, diagnostics);
  }

  /** Resolves once the server has the current settings. */
  async reloadSettings(): Promise<void> {
    await (await this.start()).sendNotification('workspace/didChangeConfiguration', { settings: null });
  }

  stop(): Promise<void> {
    return this.#lifecycle.stop();
  }

  #create(): BaseLanguageClient {
    const client = this.createClient();
    serveFiles(client);
    // The library would ask in a notification, which is easily missed while a rename waits for the answer.
    client.onRequest(
      'window/showMessageRequest',
      async ({ message, actions = [] }: ShowMessageRequestParams) =>
        (await window.showWarningMessage(message, { modal: true }, ...actions)) ?? null,
    );
    client.onNotification('waybill/checked', (params: Notifications['waybill/checked']) => this.#checked.fire(params));
    client.onNotification('waybill/progress', (params: Notifications['waybill/progress']) =>
      this.#progress.fire(params),
    );
    client.onNotification('waybill/packProgress', (params: Notifications['waybill/packProgress']) =>
      this.#packProgress.fire(params),
    );
    return client;
  }
}
