import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  type MessageConnection,
  type PublishDiagnosticsParams,
} from 'vscode-languageserver/node';
import { JSON_SERVER, TOMBI, WAYBILL } from './peers';
import type { Sample } from './samples';

export type Kind = 'Waybill' | 'JSON server' | 'Tombi';

const COMMANDS: Record<Kind, [string, ...string[]]> = {
  Waybill: [process.execPath, WAYBILL, 'lsp', '--stdio'],
  'JSON server': [process.execPath, JSON_SERVER, '--stdio'],
  Tombi: [TOMBI, 'lsp', '--offline'],
};

const CAPABILITIES = {
  workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
  textDocument: {
    diagnostic: { dynamicRegistration: true },
    completion: { completionItem: { snippetSupport: true, documentationFormat: ['markdown'] } },
  },
};

const REPORT_HEAP = "process.on('SIGUSR2', () => (gc(), process.stderr.write(String(process.memoryUsage().heapUsed))))";
export const HEAP_PROBE = ['--expose-gc', '--import', `data:text/javascript,${REPORT_HEAP}`];

export const schemaOf = ({ flavour }: Sample): string => resolve(`schemas/${flavour}.schema.json`);

/** One language server over stdio. Waybill pushes its diagnostics; a peer is asked for them, which skips its debounce. */
export class Client {
  readonly #process: ChildProcessByStdio<Writable, Readable, Readable>;
  readonly #connection: MessageConnection;
  #uri = '';
  #version = 0;
  #onPublished: ((params: PublishDiagnosticsParams) => void) | undefined;

  constructor(
    readonly kind: Kind,
    private readonly root: string,
    nodeFlags: readonly string[] = [],
  ) {
    const [program, ...args] = COMMANDS[kind];
    this.#process = spawn(program, [...nodeFlags, ...args], { cwd: root, stdio: ['pipe', 'pipe', 'pipe'] });
    this.#process.stderr.resume();
    this.#connection = createMessageConnection(this.#process.stdout, this.#process.stdin);
    this.#connection.onRequest(() => null);
    this.#connection.onNotification('textDocument/publishDiagnostics', (params: PublishDiagnosticsParams) =>
      this.#onPublished?.(params),
    );
    this.#connection.listen();
  }

  async initialize(sample: Sample, roots = [this.root]): Promise<this> {
    const workspaceFolders = roots.map((root) => ({ uri: pathToFileURL(root).href, name: 'bench' }));
    const url = pathToFileURL(schemaOf(sample)).href;
    const fileMatch = [`**/${sample.fileName}`];
    await this.request('initialize', { processId: null, rootUri: null, workspaceFolders, capabilities: CAPABILITIES });
    this.#notify('initialized', {});
    if (this.kind === 'JSON server') {
      this.#notify('workspace/didChangeConfiguration', {
        settings: { json: { validate: { enable: true }, schemas: [{ fileMatch, url }] } },
      });
    }
    if (this.kind === 'Tombi') this.#notify('tombi/associateSchema', { uri: url, fileMatch });
    return this;
  }

  /** Gives the number of diagnostics. */
  open({ fileName }: Sample, text: string): Promise<number> {
    this.#uri = pathToFileURL(join(this.root, '0', fileName)).href;
    const textDocument = { uri: this.#uri, languageId: fileName.replace(/.*\./, ''), version: ++this.#version, text };
    return this.#diagnosed('textDocument/didOpen', { textDocument });
  }

  change(text: string): Promise<number> {
    return this.#diagnosed('textDocument/didChange', {
      textDocument: { uri: this.#uri, version: ++this.#version },
      contentChanges: [{ text }],
    });
  }

  close(): void {
    this.#notify('textDocument/didClose', { textDocument: { uri: this.#uri } });
  }

  request<Result>(method: string, params: object): Promise<Result> {
    return this.#connection.sendRequest(method, { textDocument: { uri: this.#uri || undefined }, ...params });
  }

  /** The most that the process has held, in MB. */
  get peakMemory(): number {
    const status = readFileSync(`/proc/${this.#process.pid ?? 0}/status`, 'utf8');
    return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1024;
  }

  /** In MB, after a full collection. The server must have been started with `HEAP_PROBE`. */
  async liveHeap(): Promise<number> {
    const reported = new Promise<number>((done) => this.#process.stderr.once('data', (bytes) => done(Number(bytes))));
    this.#process.kill('SIGUSR2');
    return (await reported) / 2 ** 20;
  }

  async stop(): Promise<void> {
    this.#connection.dispose();
    this.#process.kill('SIGKILL');
    await new Promise((done) => this.#process.once('exit', done));
  }

  #notify(method: string, params: object): void {
    void this.#connection.sendNotification(method, params);
  }

  async #diagnosed(method: string, params: object): Promise<number> {
    this.#notify(method, params);
    if (this.kind !== 'Waybill') {
      return (await this.request<{ items: unknown[] }>('textDocument/diagnostic', {})).items.length;
    }
    return new Promise((done) => {
      this.#onPublished = ({ version, diagnostics }) => version === this.#version && done(diagnostics.length);
    });
  }
}
