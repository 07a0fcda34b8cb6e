import { type Connection, MessageType, ShowMessageNotification } from 'vscode-languageserver';
import { isAbsolute, isWithin, rootOf } from '../base/paths';
import type { Context } from '../core/context';
import type { Format } from '../core/format';
import type { Manifest } from '../core/manifest';
import type { Hasher } from '../libraries/signatures.lazy';
import { attempt, FileError } from '../workspace/file-system';
import { identityOf } from '../workspace/identity';
import type { Question } from '../workspace/package-index';
import { Snapshot } from '../workspace/snapshot';
import { Workspace } from '../workspace/workspace';
import { Background } from './background';
import { type ClientFeatures, featuresOf } from './client-features';
import { Files, type LocalDisk } from './files';
import { Memories } from './memories';
import type { OpenDocument } from './open-document';
import type { Notifications } from './protocol';
import { RemoteFiles, type Urgency } from './remote-files';
import { isVirtual, toPath, toUri } from './uris';

/** What the server runs on. */
export interface Host {
  readonly formats: readonly Format[];
  /** Absent in a browser, where the client reads and writes every file. */
  readonly disk?: LocalDisk;
  readonly hasher?: () => Hasher;
  /** The path of the manual's page of rules. */
  readonly rulesPage: string;
}

/** A manifest with all that a request about it needs. */
export interface LoadedManifest {
  readonly snapshot: Snapshot;
  readonly context: Context;
  readonly manifest: Manifest;
}

/** The state of one connection. */
export class Session {
  readonly workspace: Workspace;
  readonly background = new Background((what, error) => this.logFailure(what, error));
  readonly files: Files;
  readonly memories: Memories;
  /** Of each closed manifest in the index, as it was read. */
  readonly stamps = new Map<string, string | undefined>();
  /** By path. */
  readonly documents = new Map<string, OpenDocument>();
  client: ClientFeatures = featuresOf({ capabilities: {} });
  /** The deepest first, so that the first which holds a path is its own. */
  roots: readonly string[] = [];
  phase: 'starting' | 'running' | 'shut down' = 'starting';
  /** Settles once the editor's settings are known. Nothing is said of a manifest before. */
  configured: Promise<void> = Promise.resolve();
  /** The editor reports JSON syntax in open documents by itself. */
  editorChecksJson = false;

  constructor(
    readonly connection: Connection,
    readonly host: Host,
  ) {
    this.files = new Files(
      host.disk,
      new RemoteFiles(
        (method, params) => connection.sendRequest(method, params),
        () => this.roots,
      ),
    );
    this.memories = new Memories(this.files, (what, error) => this.logFailure(what, error));
    this.workspace = new Workspace({
      formats: host.formats,
      fileSystem: this.files,
      identityOf: (path) => this.documents.get(path)?.identity ?? path,
      hasher: host.hasher,
      memoryOf: (path) => this.memories.get(path),
      buffers: (path) => this.#documentFor(path)?.text.getText(),
      onFailure: (what, error) => this.logFailure(what, error),
      onBadConfig: (path, problems) => this.warn(path, problems),
    });
  }

  /**
   * As a part of a job: looks until nothing is lacking. `operation` must change nothing. On a disk, it never yields.
   * `first` is a snapshot from earlier in the same synchronous step.
   */
  *looking<T>(
    urgency: Urgency,
    operation: (snapshot: Snapshot) => T,
    first = new Snapshot(this.workspace),
  ): Generator<Promise<unknown>, T, undefined> {
    for (let snapshot = first; ; snapshot = new Snapshot(this.workspace)) {
      const result = this.files.remote.attempt(urgency, () => operation(snapshot));
      if (!result.fetching) return result.value;
      for (const document of this.documents.values()) document.forget();
      yield result.fetching;
    }
  }

  /** Runs a job without a pause, but for the files that it waits for. */
  async complete<T>(job: Generator<unknown, T, undefined>): Promise<T> {
    for (let step = job.next(); ; step = job.next()) {
      if (step.done) return step.value;
      if (step.value instanceof Promise) await step.value;
    }
  }

  settled<T>(operation: (snapshot: Snapshot) => T): Promise<T> {
    return this.complete(this.looking('now', operation));
  }

  /** Nothing for the old side of a diff and other copies, whose scheme or revision no workspace folder has. */
  pathOf(uri: string): string | undefined {
    const path = toPath(uri);
    const isServed = (virtual: string): boolean => this.roots.some((root) => rootOf(root) === rootOf(virtual));
    return path !== undefined && (!isVirtual(path) || isServed(path)) ? path : undefined;
  }

  identityOf(path: string): string {
    return this.files.isRemote(path) ? path : identityOf(this.files, this.roots.toReversed(), path);
  }

  rootOf(path: string): string | undefined {
    return this.roots.find((root) => isWithin(root, path));
  }

  /** An open document keeps the spelling that its editor uses. */
  uriOf(path: string): string {
    return this.#documentFor(path)?.text.uri ?? toUri(path);
  }

  documentAt(uri: string): OpenDocument | undefined {
    return this.documents.get(toPath(uri) ?? '');
  }

  /** From its editor if it is open, else from the disk. */
  manifestAt(path: string, snapshot: Snapshot): Manifest | undefined {
    const open = this.#documentFor(path);
    const manifest = open ? open.manifest(snapshot) : isAbsolute(path) ? attempt(() => snapshot.load(path)) : undefined;
    return manifest instanceof FileError ? undefined : manifest;
  }

  loadedAt(path: string | undefined, snapshot: Snapshot, asked?: Question[]): LoadedManifest | undefined {
    const manifest = path === undefined ? undefined : this.manifestAt(path, snapshot);
    return manifest && { snapshot, manifest, context: snapshot.contextOf(manifest, asked) };
  }

  /** The workspace's other packages of a manifest's format, each read afresh. */
  *othersLike({ manifest, snapshot }: LoadedManifest): Iterable<Context> {
    for (const { path, format } of this.workspace.index.summaries.values()) {
      const other =
        format === manifest.format && path !== (this.documents.get(manifest.path)?.identity ?? manifest.path)
          ? this.loadedAt(path, snapshot)
          : undefined;
      if (other) yield other.context;
    }
  }

  notify<Method extends keyof Notifications>(method: Method, params: Notifications[Method]): void {
    if (this.client.isExtension) this.send(this.connection.sendNotification(method, params));
  }

  /** For a message whose answer is not needed. */
  send(sending: Promise<unknown>): void {
    sending.catch((error: unknown) => this.logFailure('A message to the editor failed', error));
  }

  warn(source: string, problems: readonly string[]): void {
    // An editor makes a link of Markdown in a message, and a config's text is not trusted to.
    const message = `Waybill: ${source}: ${problems.slice(0, 3).join(' ')}`.replaceAll('](', '] (');
    this.send(this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message }));
  }

  isOpen(path: string): boolean {
    return this.#documentFor(path) !== undefined;
  }

  /** The document at a path, or the same file where it is open under another name. */
  #documentFor(path: string): OpenDocument | undefined {
    const exact = this.documents.get(path);
    if (exact) return exact;
    const open = [...this.documents.values()];
    if (open.every((document) => document.identity === document.path)) return undefined;
    const identity = this.identityOf(path);
    return open.find((document) => document.identity === identity);
  }

  logFailure(what: string, error: unknown): void {
    if (this.phase === 'running') {
      this.connection.console.error(
        `${what}: ${error instanceof Error ? (error.stack ?? error.message) : String(error)}`,
      );
    }
  }
}
