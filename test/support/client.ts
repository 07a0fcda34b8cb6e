import { PassThrough } from 'node:stream';
import { expect, onTestFinished, test, vi } from 'vitest';
import {
  createConnection,
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { formats as allFormats } from '../../server/src/formats';
import { serve } from '../../server/src/lsp/server';
import { toPath, toUri } from '../../server/src/lsp/uris';
import { MemoryDisk } from './memory-disk';

export const FULL_CAPABILITIES = {
  workspace: {
    configuration: true,
    workspaceFolders: true,
    didChangeWatchedFiles: { dynamicRegistration: true, relativePatternSupport: true },
    workspaceEdit: { documentChanges: true, resourceOperations: ['create'] },
  },
  textDocument: {
    synchronization: { dynamicRegistration: true },
    publishDiagnostics: { relatedInformation: true, codeDescriptionSupport: true },
    completion: { completionItem: { snippetSupport: true, documentationFormat: ['markdown'] } },
    hover: { contentFormat: ['markdown'] },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
  },
};

export const [CREATED, CHANGED, DELETED] = [1, 2, 3];

/** The server's tests run twice: on a disk, and as in a browser, where every file comes through the client. */
export const IS_VIRTUAL = process.env.WAYBILL_TEST_FILES === 'virtual';

/** For what needs a disk: links, and changes that no event tells. */
export const onDisk = test.skipIf(IS_VIRTUAL);

export function answerFromDisk(disk, method, { uri, content }) {
  const path = toPath(uri).replace(/^\/\/[^/]+/, '');
  const methods = {
    list: () => [...disk.list(path)],
    stat: () => disk.stat(path),
    read: () => Buffer.from(disk.read(path, (size) => size).bytes).toString('base64'),
    write: () => disk.files.set(path, Buffer.from(content, 'base64')) && null,
  };
  try {
    return { value: methods[method]() };
  } catch ({ reason }) {
    return { reason };
  }
}

const uriFor = (path) => (/^[a-z]{2,}:/.test(path) ? path : toUri(path));

/** An editor, joined over streams to a server in this process that runs on a disk in memory. */
export class Client {
  published = new Map();
  publications = [];
  received = [];
  /** The user's answer to a question. */
  answer = () => null;
  #versions = new Map();

  static async start(files, options = {}) {
    const client = new Client(files, options);
    const { roots = ['/w'], capabilities = FULL_CAPABILITIES, initializationOptions } = options;
    const workspaceFolders = roots.map((root) => ({ uri: uriFor(root), name: root }));
    client.initialized = await client.request('initialize', {
      processId: null,
      rootUri: null,
      workspaceFolders,
      capabilities,
      initializationOptions,
    });
    client.notify('initialized', {});
    return client;
  }

  constructor(files, { settings = {}, formats = allFormats, remote = IS_VIRTUAL ? answerFromDisk : undefined } = {}) {
    this.disk = new MemoryDisk(files);
    this.creations = [];
    this.settings = settings;
    const [up, down] = [new PassThrough(), new PassThrough()];
    const server = createConnection(new StreamMessageReader(up), new StreamMessageWriter(down));
    serve(server, {
      formats,
      rulesPage: '/waybill/docs/rules.md',
      disk: remote
        ? undefined
        : {
            fileSystem: this.disk,
            replaceFile: (path, _expected, text) => this.disk.files.set(path, text),
            createFiles: (created) => {
              this.creations.push(created);
              for (const { path, content } of created) this.disk.files.set(path, content);
            },
          },
    });
    this.connection = createMessageConnection(new StreamMessageReader(down), new StreamMessageWriter(up));
    this.connection.onRequest((method, params) => {
      this.received.push({ method, params });
      if (method.startsWith('waybill/fs/')) return remote(this.disk, method.slice(11), params);
      if (method === 'window/showMessageRequest') return this.answer(params);
      if (method !== 'workspace/configuration') return null;
      return Promise.all(
        params.items.map(({ section, scopeUri }) => this.settings[scopeUri] ?? this.settings[section] ?? null),
      );
    });
    this.connection.onNotification((method, params) => {
      if (method !== 'textDocument/publishDiagnostics') return void this.received.push({ method, params });
      this.published.set(params.uri, params);
      this.publications.push(params);
    });
    this.connection.listen();
    onTestFinished(() => this.request('shutdown').then(() => server.dispose()));
  }

  request(method, ...params) {
    return this.connection.sendRequest(method, ...params);
  }

  notify(method, params) {
    void this.connection.sendNotification(method, params);
  }

  ask(method, path, params = {}) {
    return this.request(`textDocument/${method}`, { textDocument: { uri: uriFor(path) }, ...params });
  }

  open(path, text = String(this.disk.files.get(path)), languageId = 'json') {
    this.#versions.set(path, 1);
    this.notify('textDocument/didOpen', { textDocument: { uri: uriFor(path), languageId, version: 1, text } });
  }

  change(path, text) {
    this.#versions.set(path, this.#versions.get(path) + 1);
    this.notify('textDocument/didChange', {
      textDocument: { uri: uriFor(path), version: this.#versions.get(path) },
      contentChanges: [{ text }],
    });
  }

  close(path) {
    this.#versions.delete(path);
    this.notify('textDocument/didClose', { textDocument: { uri: uriFor(path) } });
  }

  touched(path, type) {
    this.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: uriFor(path), type }] });
  }

  write(path, content) {
    const type = this.disk.files.has(path) ? CHANGED : CREATED;
    this.disk.files.set(path, content);
    this.touched(path, type);
  }

  /** As an editor does, it reports a folder as one event. */
  remove(path) {
    for (const each of this.disk.files.keys()) {
      if (each === path || each.startsWith(`${path}/`)) this.disk.files.delete(each);
    }
    this.touched(path, DELETED);
  }

  paramsOf(method) {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }

  /** Waits for the diagnostics of the current version to be of exactly these rules. */
  shows(path, rules) {
    return vi.waitFor(
      () => {
        const { version, diagnostics } = this.published.get(uriFor(path)) ?? {};
        expect({ version, rules: diagnostics?.map(({ code }) => code) }).toEqual({
          version: this.#versions.get(path),
          rules,
        });
        return diagnostics;
      },
      { interval: 2, timeout: 10_000 },
    );
  }

  /** Returns once the server has done all that it was going to. */
  async idle() {
    await this.request('waybill/packages', {});
    await new Promise((resolve) => setTimeout(resolve, 60));
    await this.request('waybill/packages', {});
  }

  async actions(path, diagnostic, only = undefined) {
    return this.ask('codeAction', path, { range: diagnostic.range, context: { diagnostics: [diagnostic], only } });
  }
}
