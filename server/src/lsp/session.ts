import {
  type CancellationToken,
  type Connection,
  MessageType,
  ShowMessageNotification,
  type ShowMessageParams,
  ShowMessageRequest,
} from 'vscode-languageserver';
import { isWithin, rootOf } from '../base/paths';
import type { Format } from '../core/format';
import type { FileSystem, NewFile } from '../disk/file-system';
import { Cancelled, Job } from '../engine/jobs';
import { Variable } from '../engine/query';
import type { Steps } from '../engine/steps';
import type { Packer } from '../features/pack/packer';
import type { Revision } from '../git/revision';
import type { Hasher } from '../libraries/signatures.lazy';
import type { ConfigStatus } from '../workspace/policy';
import { Workspace } from '../workspace/workspace';
import { type ClientFeatures, featuresOf } from './client-features';
import type { OpenDocument } from './open-document';
import type { Notifications } from './protocol';
import { RemoteFiles } from './remote-files';
import { ProblemsScope } from './scope';
import { isVirtual, toPath, toUri } from './uris';

/** The machine's own disk, which a server in a browser does not have. */
export interface LocalDisk {
  readonly fileSystem: FileSystem;
  /** Writes all of them or none. */
  createFiles(files: readonly NewFile[]): void;
  replaceFile(path: string, expected: Uint8Array, text: string): void;
}

/** What the server runs on. */
export interface Platform {
  readonly formats: readonly Format[];
  /** Absent in a browser, where the client reads and writes every file. */
  readonly disk?: LocalDisk;
  readonly hasher?: () => Hasher;
  /** Absent in a browser. A function, so that it is loaded only to pack. */
  readonly packer?: () => Packer;
  /** Absent in a browser. Each gives what git said where it fails. */
  readonly git?: {
    tags(folder: string): string[] | string;
    revision(folder: string, name: string, localFile: string): Revision | string;
  };
  /** The path of the manual's page of rules. */
  readonly rulesPage: string;
}

/** An editor turns Markdown in a message into links, and a file's text must not create any. */
const toWarning = (text: string): ShowMessageParams => ({
  type: MessageType.Warning,
  message: `Waybill: ${text.replaceAll('](', '] (')}`,
});

/** The state of one connection. */
export class Session {
  readonly workspace: Workspace;
  /** By path. */
  readonly documents = new Map<string, OpenDocument>();
  client: ClientFeatures = featuresOf({ capabilities: {} });
  phase: 'starting' | 'running' | 'shut down' = 'starting';
  /** Resolves once the editor's settings are known. No diagnostics are published before that. */
  configured: Promise<void> = Promise.resolve();
  /** The editor reports JSON syntax in open documents by itself. */
  readonly editorChecksJson = new Variable(false);
  readonly scope = new ProblemsScope(this);
  /** The paths of the manifests that were empty in this editor, and whose flavour cannot be told yet. */
  readonly begunEmpty = new Set<string>();
  readonly #remote: RemoteFiles;
  /** By a config's path: the problems that the user was last told of. */
  readonly #reportedProblems = new Map<string, string>();
  readonly #jobs = new Set<Job<unknown>>();

  constructor(
    readonly connection: Connection,
    readonly platform: Platform,
  ) {
    const { formats, disk, hasher } = platform;
    this.#remote = new RemoteFiles((method, params) => connection.sendRequest(method, params), disk !== undefined);
    this.workspace = new Workspace({
      formats,
      hasher,
      local: disk?.fileSystem,
      remote: this.#remote,
      onFailure: (what, error) => this.logFailure(what, error),
      onConfig: (config) => this.reportConfig(config),
    });
  }

  get roots(): readonly string[] {
    return this.workspace.roots.get();
  }

  /** Runs a request's steps as a job. */
  async run<T>(steps: Steps<T>, token?: CancellationToken): Promise<T> {
    const job = new Job(steps);
    const listener = token?.onCancellationRequested(() => job.cancel());
    this.#jobs.add(job);
    try {
      return await job.result;
    } finally {
      listener?.dispose();
      this.#jobs.delete(job);
    }
  }

  /** Runs a job that nobody waits for. */
  async runInBackground(steps: Steps, token?: CancellationToken): Promise<void> {
    if (this.phase !== 'running') return;
    await this.run(steps, token).catch((error: unknown) => {
      if (!(error instanceof Cancelled)) this.logFailure('Background work failed', error);
    });
  }

  shutDown(): void {
    this.phase = 'shut down';
    for (const job of this.#jobs) job.cancel();
  }

  /** Refuses if the file no longer holds `expected`. */
  async replaceFile(path: string, expected: Uint8Array, text: string): Promise<void> {
    const disk = this.#remote.owns(path) ? undefined : this.platform.disk;
    if (disk) disk.replaceFile(path, expected, text);
    else await this.#remote.write(path, text, expected);
    this.workspace.disk.invalidate([path]);
  }

  /** Writes over no file. On a local disk, a failure leaves none of them behind. */
  async createFiles(files: readonly NewFile[]): Promise<void> {
    const paths = files.map(({ path }) => path);
    const disk = paths.some((path) => this.#remote.owns(path)) ? undefined : this.platform.disk;
    if (disk) disk.createFiles(files);
    else for (const { path, content } of files) await this.#remote.write(path, content);
    this.workspace.disk.invalidate(paths);
  }

  /** Undefined for the old side of a diff and other copies, whose scheme or revision no workspace folder has. */
  pathOf(uri: string): string | undefined {
    const path = toPath(uri);
    const isServed = (virtual: string): boolean => this.roots.some((root) => rootOf(root) === rootOf(virtual));
    return path !== undefined && (!isVirtual(path) || isServed(path)) ? path : undefined;
  }

  rootOf(path: string): string | undefined {
    return this.roots.find((root) => isWithin(root, path));
  }

  documentAt(uri: string): OpenDocument | undefined {
    return this.documents.get(toPath(uri) ?? '');
  }

  /** The document at a path, or the same file where it is open under another name. */
  documentFor(path: string): OpenDocument | undefined {
    return this.documents.get(path) ?? this.documents.get(this.workspace.buffers.pathOf(path) ?? '');
  }

  /** An open document keeps the spelling that its editor uses. */
  uriOf(path: string): string {
    return this.documentFor(path)?.text.uri ?? toUri(path);
  }

  notify<Method extends keyof Notifications>(method: Method, params: Notifications[Method]): void {
    if (this.client.isExtension) this.send(this.connection.sendNotification(method, params));
  }

  /** For a message whose answer is not needed. */
  send(sending: Promise<unknown>): void {
    sending.catch((error: unknown) => this.logFailure('A message to the editor failed', error));
  }

  /** Warns of a config's problems, unless they are the ones that were last reported. `path` may be "settings". */
  reportConfig({ path, problems }: ConfigStatus): void {
    const isNew = this.#reportedProblems.get(path) !== problems.join();
    this.#reportedProblems.set(path, problems.join());
    if (isNew && problems.length > 0) this.warn(`${path}: ${problems.slice(0, 3).join(' ')}`);
  }

  warn(text: string): void {
    this.send(this.connection.sendNotification(ShowMessageNotification.type, toWarning(text)));
  }

  /** Whether the user goes on with `action` after a warning. An editor that cannot ask only shows the warning. */
  async confirm(warning: string, action: string): Promise<boolean> {
    if (!this.client.asksUser) {
      this.warn(warning);
      return true;
    }
    const question = { ...toWarning(`${warning} ${action} it all the same?`), actions: [{ title: action }] };
    return (await this.connection.sendRequest(ShowMessageRequest.type, question))?.title === action;
  }

  logFailure(what: string, error: unknown): void {
    if (this.phase !== 'running') return;
    this.connection.console.error(
      `${what}: ${error instanceof Error ? (error.stack ?? error.message) : String(error)}`,
    );
  }
}
