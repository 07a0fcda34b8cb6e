import { type ChildProcessByStdio, spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import {
  createMessageConnection,
  type MessageConnection,
  type PublishDiagnosticsParams,
} from 'vscode-languageserver/node';
import { relative } from '../../server/src/base/paths';
import { JSON_SERVER, WAYBILL } from './peers';
import type { Sample } from './samples';

export type Kind = 'Waybill' | 'JSON server';

export interface Launch {
  readonly flags?: readonly string[];
  /** Makes the workspace a virtual one, whose files the server has to ask for. */
  readonly answerFiles?: (method: string, uri: string) => Promise<unknown>;
}

const SCRIPTS = { Waybill: [WAYBILL, 'lsp', '--stdio'], 'JSON server': [JSON_SERVER, '--stdio'] };

const CAPABILITIES = {
  workspace: { didChangeWatchedFiles: { dynamicRegistration: true } },
  textDocument: {
    diagnostic: { dynamicRegistration: true },
    completion: { completionItem: { snippetSupport: true, documentationFormat: ['markdown'] } },
  },
};

const PATIENCE_MS = 20_000;
// Linux counts a process's time in hundredths of a second.
const MS_PER_TICK = 10;

const REPORT_HEAP = "process.on('SIGUSR2', () => (gc(), process.stderr.write(String(process.memoryUsage().heapUsed))))";
export const HEAP_PROBE = ['--expose-gc', '--import', `data:text/javascript,${REPORT_HEAP}`];

const schemaOf = ({ flavour }: Sample): string => resolve(`schemas/${flavour}.schema.json`);

/** One language server over stdio. Waybill pushes its diagnostics; the JSON server is asked for them, which skips its debounce. */
export class Client {
  readonly #process: ChildProcessByStdio<Writable, Readable, Readable>;
  readonly #connection: MessageConnection;
  #uri = '';
  #version = 0;
  #shown: PublishDiagnosticsParams | undefined;
  readonly #published = new EventEmitter();

  constructor(
    readonly kind: Kind,
    private readonly root: string,
    private readonly launch: Launch = {},
  ) {
    const { flags = [], answerFiles } = launch;
    this.#process = spawn(process.execPath, [...flags, ...SCRIPTS[kind]], {
      cwd: root,
      stdio: ['pipe', 'pipe', 'pipe'],
    });
    this.#process.stderr.resume();
    this.#connection = createMessageConnection(this.#process.stdout, this.#process.stdin);
    this.#connection.onRequest((method, params) =>
      params && 'uri' in params && answerFiles ? answerFiles(method, String(params.uri)) : null,
    );
    this.#connection.onNotification('textDocument/publishDiagnostics', (params: PublishDiagnosticsParams) => {
      if (params.uri === this.#uri) this.#shown = params;
      this.#published.emit('diagnostics');
    });
    this.#connection.listen();
  }

  async initialize(sample: Sample, roots = [this.root]): Promise<this> {
    const workspaceFolders = roots.map((root) => ({ uri: this.#uriOf(root), name: 'bench' }));
    const url = pathToFileURL(schemaOf(sample)).href;
    const fileMatch = [`**/${sample.fileName}`];
    const initializationOptions = this.launch.answerFiles && { isWaybillExtension: true };
    await this.request('initialize', {
      processId: null,
      rootUri: null,
      workspaceFolders,
      capabilities: CAPABILITIES,
      initializationOptions,
    });
    this.#notify('initialized', {});
    if (this.kind === 'JSON server') {
      this.#notify('workspace/didChangeConfiguration', {
        settings: { json: { validate: { enable: true }, schemas: [{ fileMatch, url }] } },
      });
    }

    return this;
  }

  /** Gives the number of diagnostics. */
  open({ fileName }: Sample, text: string): Promise<number> {
    this.#uri = this.#uriOf(join(this.root, '0', fileName));
    const textDocument = { uri: this.#uri, languageId: fileName.replace(/.*\./, ''), version: ++this.#version, text };
    return this.#diagnosed('textDocument/didOpen', { textDocument });
  }

  /** Makes a script the document that is edited, and gives the number of its diagnostics. */
  openScript(path: string, text: string): Promise<number> {
    this.#uri = this.#uriOf(join(this.root, '0', path));
    const textDocument = { uri: this.#uri, languageId: 'typescriptreact', version: ++this.#version, text };
    return this.#diagnosed('textDocument/didOpen', { textDocument });
  }

  /** Opens a second document, and gives its URI. */
  async openOther(path: string, text: string): Promise<string> {
    const uri = this.#uriOf(join(this.root, path));
    this.#notify('textDocument/didOpen', { textDocument: { uri, languageId: 'plaintext', version: 1, text } });
    await once(this.#published, 'diagnostics');
    return uri;
  }

  change(text: string): Promise<number> {
    return this.#diagnosed('textDocument/didChange', {
      textDocument: { uri: this.#uri, version: ++this.#version },
      contentChanges: [{ text }],
    });
  }

  /** Waits until at least so many diagnostics are shown. */
  async showing(count: number): Promise<void> {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    while ((this.#shown?.diagnostics.length ?? 0) < count) await once(this.#published, 'diagnostics', { signal });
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

  /** The processor time that it has used so far, on all its threads, in milliseconds. */
  get cpuTime(): number {
    const fields = readFileSync(`/proc/${this.#process.pid ?? 0}/stat`, 'utf8')
      .replace(/.*\) /, '')
      .split(' ');
    return (Number(fields[11]) + Number(fields[12])) * MS_PER_TICK;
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

  #uriOf(path: string): string {
    return this.launch.answerFiles ? `virtual://bench/${relative(this.root, path)}` : pathToFileURL(path).href;
  }

  #notify(method: string, params: object): void {
    void this.#connection.sendNotification(method, params);
  }

  async #diagnosed(method: string, params: object): Promise<number> {
    this.#notify(method, params);
    if (this.kind !== 'Waybill') {
      return (await this.request<{ items: unknown[] }>('textDocument/diagnostic', {})).items.length;
    }
    while (this.#shown?.version !== this.#version) await once(this.#published, 'diagnostics');
    return this.#shown.diagnostics.length;
  }
}
