import type { Diagnostic } from 'vscode-languageserver';
import type { Checked } from '../check/trial';
import type { Manifest } from '../core/manifest';
import type { Question } from '../workspace/package-index';
import type { Snapshot } from '../workspace/snapshot';
import { Background, type Job } from './background';
import { toDiagnostics } from './convert';
import { enter, entryOfOpen, type IndexEntry, outdated } from './indexer';
import type { OpenDocument } from './open-document';
import type { DocumentStatus } from './protocol';
import type { Session } from './session';
import { toUri } from './uris';

// Gathers a burst of keystrokes or file events into one round of checks for the other manifests.
const REFRESH_DELAY_MS = 25;

export function statusOf(
  session: Session,
  snapshot: Snapshot,
  path: string,
  manifest: Manifest | undefined,
): DocumentStatus {
  const flavour = manifest && { id: manifest.format.id, title: manifest.format.title };
  const chosenIn = session.documents.get(path)?.chosenFlavour
    ? 'document'
    : snapshot.policyFor(path).chosenFlavour(path)?.origin;
  return { uri: session.uriOf(path), flavour, chosenIn };
}

/** One look at a manifest. With entries for the index, it is not the last. */
interface Examined {
  readonly entries: readonly IndexEntry[];
  readonly checked?: Checked;
  readonly status?: DocumentStatus;
}

// After that, the other manifests are changing faster than they can be read.
const MAX_CONFIRMATIONS = 3;

/**
 * Keeps the editor's diagnostics true: for open manifests, and for validated ones until they are clean.
 * A check and its publication are one synchronous step, so a result for an old version cannot be sent.
 */
export class Publisher {
  readonly #published = new Map<string, { readonly uri: string; readonly content: string }>();
  readonly #validated = new Set<string>();
  /** Not the workspace's lane, where a scan may be waiting for a network. */
  readonly #lane: Background;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #round = 0;

  constructor(private readonly session: Session) {
    this.#lane = new Background((what, error) => session.logFailure(what, error));
  }

  /** Checks a manifest and shows the result. With `keep`, it stays shown while the file is not open. */
  *check(path: string, keep = false): Generator<unknown, Checked | undefined, undefined> {
    const { session } = this;
    const own = yield* session.looking('now', (snapshot) => {
      const document = session.documents.get(path);
      return { snapshot, entries: document ? [entryOfOpen(session, snapshot, document)] : [] };
    });
    enter(session, own.entries);
    for (let round = 1; ; round++) {
      const { entries, checked, status } = yield* session.looking(
        'now',
        (snapshot) => this.#examine(snapshot, path, keep),
        round === 1 ? own.snapshot : undefined,
      );
      enter(session, entries);
      if (entries.length > 0 && round < MAX_CONFIRMATIONS) continue;
      this.#show(path, checked, keep);
      if (status) session.notify('waybill/checked', { status });
      return checked;
    }
  }

  #examine(snapshot: Snapshot, path: string, keep: boolean): Examined {
    const { session } = this;
    const isOpen = session.documents.has(path);
    if (!isOpen && !keep && !this.#validated.has(path)) return { entries: [] };
    session.memories.keep(path);
    const asked: Question[] = [];
    const loaded = session.loadedAt(path, snapshot, asked);
    return {
      checked: loaded && { manifest: loaded.manifest, findings: snapshot.check(loaded.context) },
      entries: outdated(session, snapshot, asked),
      status: isOpen ? statusOf(session, snapshot, path, loaded?.manifest) : undefined,
    };
  }

  #show(path: string, checked: Checked | undefined, keep: boolean): void {
    const { session } = this;
    const document = session.documents.get(path);
    const findings = checked?.findings ?? [];
    if (findings.length === 0 && !session.memories.get(path)?.isBusy) this.#validated.delete(path);
    else if (keep) this.#validated.add(path);
    if (!document && !this.#validated.has(path)) session.memories.drop(path);

    const language = session.editorChecksJson ? document?.text.languageId : undefined;
    const shown = findings.filter(({ problem }) => !language || !problem?.nativeIn?.includes(language));
    if (document ? checked : findings.length > 0) {
      this.#publish(path, toDiagnostics(session, shown), document?.text.version);
    } else this.#clear(path, document?.text.version);
  }

  /** Checks again soon all that is shown, since something that it may rest on has changed. */
  refresh(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      void this.#lane.add(this.#recheck(++this.#round));
    }, REFRESH_DELAY_MS);
  }

  /** As `refresh`, after an edit to a manifest that has just been checked itself. */
  refreshOthers(): void {
    if (this.session.documents.size > 1 || this.#validated.size > 0) this.refresh();
  }

  /** As `refresh`, for the open manifests and without a wait. */
  recheckOpen(): Promise<void> {
    return this.#lane.add(this.#checkOpen());
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#lane.stop();
  }

  *#checkOpen(): Job {
    const { session } = this;
    const open = (): OpenDocument[] =>
      [...session.documents.values()].filter((document) => document.couldBeManifest(session.workspace));
    enter(
      session,
      yield* session.looking('now', (snapshot) => open().map((document) => entryOfOpen(session, snapshot, document))),
    );
    for (const { path } of open()) yield yield* this.check(path);
  }

  *#recheck(round: number): Job {
    if (round === this.#round) yield* this.#checkOpen();
    for (const path of [...this.#validated]) {
      // A later round will do the rest, with a newer look at the disk.
      if (round !== this.#round) return;
      if (!this.session.documents.has(path)) yield yield* this.check(path);
    }
    this.session.notify('waybill/checked', {});
  }

  #publish(path: string, diagnostics: Diagnostic[], version: number | undefined): void {
    const uri = this.session.documents.get(path)?.text.uri ?? toUri(path);
    const content = JSON.stringify([version, diagnostics]);
    const before = this.#published.get(path);
    if (before?.uri === uri && before.content === content) return;
    if (before && before.uri !== uri) this.#clear(path, undefined);
    this.#published.set(path, { uri, content });
    this.session.send(this.session.connection.sendDiagnostics({ uri, version, diagnostics }));
  }

  /** A file that never was ours hears nothing from us, not even an empty list. */
  #clear(path: string, version: number | undefined): void {
    const uri = this.#published.get(path)?.uri;
    this.#published.delete(path);
    if (uri) this.session.send(this.session.connection.sendDiagnostics({ uri, version, diagnostics: [] }));
  }
}
