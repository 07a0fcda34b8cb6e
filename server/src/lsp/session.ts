import { type Connection, MessageType, ShowMessageNotification } from 'vscode-languageserver/node';
import { isAbsolute, isWithin } from '../base/paths';
import type { Context } from '../core/context';
import type { Format } from '../core/format';
import type { Manifest } from '../core/manifest';
import type { Hasher } from '../libraries/signatures.lazy';
import { attempt, FileError, type FileSystem } from '../workspace/file-system';
import { Survey } from '../workspace/survey';
import { Workspace } from '../workspace/workspace';
import { Background } from './background';
import { Memories } from './memories';
import type { OpenDocument } from './open-document';
import type { Notifications } from './protocol';
import { type Traits, traitsOf } from './traits';
import { toPath, toUri } from './uris';

/** What the server runs on. */
export interface Host {
  readonly formats: readonly Format[];
  readonly fileSystem: FileSystem;
  readonly hasher?: () => Hasher;
  /** The path of the manual's page of rules. */
  readonly rulesPage: string;
  createFile(path: string, content: string | Uint8Array): void;
  replaceFile(path: string, expected: Uint8Array, text: string): void;
}

/** A manifest with all that a request about it needs. */
export interface Subject {
  readonly survey: Survey;
  readonly context: Context;
  readonly manifest: Manifest;
}

/** The state of one connection. */
export class Session {
  readonly workspace: Workspace;
  readonly background = new Background((what, error) => this.logFailure(what, error));
  readonly memories = new Memories((what, error) => this.logFailure(what, error));
  /** By path. */
  readonly documents = new Map<string, OpenDocument>();
  traits: Traits = traitsOf({ capabilities: {} });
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
    this.workspace = new Workspace({
      formats: host.formats,
      fileSystem: host.fileSystem,
      hasher: host.hasher,
      memoryOf: (path) => this.memories.get(path),
      buffers: (path) => this.documents.get(path)?.text.getText(),
      onFailure: (what, error) => this.logFailure(what, error),
      onBadConfig: (path, problems) => this.warn(path, problems),
    });
  }

  survey(): Survey {
    return new Survey(this.workspace);
  }

  rootOf(path: string): string | undefined {
    return this.roots.find((root) => isWithin(root, path));
  }

  /** An open document keeps the spelling that its editor uses. */
  uriOf(path: string): string {
    return this.documents.get(path)?.text.uri ?? toUri(path);
  }

  documentAt(uri: string): OpenDocument | undefined {
    return this.documents.get(toPath(uri) ?? '');
  }

  /** From its editor if it is open, else from the disk. */
  manifestAt(path: string, survey: Survey): Manifest | undefined {
    const open = this.documents.get(path);
    const manifest = open ? open.manifest(survey) : isAbsolute(path) ? attempt(() => survey.load(path)) : undefined;
    return manifest instanceof FileError ? undefined : manifest;
  }

  subjectAt(path: string | undefined, survey = this.survey()): Subject | undefined {
    const manifest = path === undefined ? undefined : this.manifestAt(path, survey);
    return manifest && { survey, manifest, context: survey.contextOf(manifest) };
  }

  /** The workspace's other packages of a manifest's format, each read afresh. */
  *othersLike({ manifest, survey }: Subject): Iterable<Context> {
    for (const { path, format } of this.workspace.index.summaries.values()) {
      const other = format === manifest.format && path !== manifest.path ? this.subjectAt(path, survey) : undefined;
      if (other) yield other.context;
    }
  }

  notify<Method extends keyof Notifications>(method: Method, params: Notifications[Method]): void {
    if (this.traits.isExtension) this.send(this.connection.sendNotification(method, params));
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

  logFailure(what: string, error: unknown): void {
    if (this.phase === 'running') {
      this.connection.console.error(
        `${what}: ${error instanceof Error ? (error.stack ?? error.message) : String(error)}`,
      );
    }
  }
}
