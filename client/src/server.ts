import { type CancellationToken, EventEmitter } from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import type { Notifications, Requests } from '../../server/src/lsp/protocol';
import { createClient } from './language-client.lazy';

/** The language server. Neither its process nor the library that speaks to it is there until it is first needed. */
export class Server {
  readonly #checked = new EventEmitter<Notifications['waybill/checked']>();
  readonly #progress = new EventEmitter<Notifications['waybill/progress']>();
  readonly onChecked = this.#checked.event;
  readonly onProgress = this.#progress.event;
  #client: LanguageClient | undefined;

  constructor(private readonly module: string) {}

  async start(): Promise<LanguageClient> {
    const client = (this.#client ??= this.#create());
    await client.start();
    return client;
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

  async stop(): Promise<void> {
    const client = this.#client;
    this.#client = undefined;
    // A server that hangs cannot shut down in order. The client then ends its process, and says so in its channel.
    await client?.dispose().catch(() => undefined);
  }

  #create(): LanguageClient {
    const client = createClient(this.module);
    client.onNotification('waybill/checked', (params: Notifications['waybill/checked']) => this.#checked.fire(params));
    client.onNotification('waybill/progress', (params: Notifications['waybill/progress']) =>
      this.#progress.fire(params),
    );
    return client;
  }
}
