import type { Diagnostic } from 'vscode-languageserver/node';
import type { Checked } from '../check/trial';
import type { Manifest } from '../core/manifest';
import type { Survey } from '../workspace/survey';
import type { Job } from './background';
import { toDiagnostics } from './convert';
import { indexOpenDocument } from './indexer';
import type { DocumentStatus } from './protocol';
import type { Session } from './session';

// Gathers a burst of keystrokes or file events into one round of checks for the other manifests.
const REFRESH_DELAY_MS = 25;

export function statusOf(survey: Survey, path: string, uri: string, manifest: Manifest | undefined): DocumentStatus {
  const flavour = manifest && { id: manifest.format.id, title: manifest.format.title };
  return { uri, flavour, chosenIn: survey.policyFor(path).chosenFlavour(path)?.origin };
}

/**
 * Keeps the editor's diagnostics true: for open manifests, and for validated ones until they are clean.
 * A check and its publication are one synchronous step, so a result for an old version cannot be sent.
 */
export class Publisher {
  readonly #published = new Map<string, { readonly uri: string; readonly content: string }>();
  readonly #validated = new Set<string>();
  #timer: NodeJS.Timeout | undefined;
  #round = 0;

  constructor(private readonly session: Session) {}

  /** Checks a manifest and shows the result. With `keep`, it stays shown while the file is not open. */
  check(path: string, survey: Survey, keep = false): Checked | undefined {
    const { session } = this;
    const document = session.documents.get(path);
    if (document) indexOpenDocument(session, survey, document);
    const isWanted = document !== undefined || keep || this.#validated.has(path);
    if (isWanted) session.memories.keep(path);
    const subject = isWanted ? session.subjectAt(path, survey) : undefined;
    const findings = subject ? survey.check(subject.context) : [];
    if (findings.length === 0 && !session.memories.get(path)?.isBusy) this.#validated.delete(path);
    else if (keep) this.#validated.add(path);
    if (!document && !this.#validated.has(path)) session.memories.drop(path);

    const language = session.editorChecksJson ? document?.text.languageId : undefined;
    const shown = findings.filter(({ problem }) => !language || !problem?.nativeIn?.includes(language));
    if (document ? subject : findings.length > 0) {
      this.#publish(path, toDiagnostics(session, shown), document?.text.version);
    } else this.#clear(path, document?.text.version);
    if (document) {
      session.notify('waybill/checked', { status: statusOf(survey, path, document.text.uri, subject?.manifest) });
    }
    return subject && { manifest: subject.manifest, findings };
  }

  /** Checks again soon all that is shown, since something that it may rest on has changed. */
  refresh(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      void this.session.background.add(this.#recheck(++this.#round));
    }, REFRESH_DELAY_MS);
  }

  /** As `refresh`, after an edit to a manifest that has just been checked itself. */
  refreshOthers(): void {
    if (this.session.documents.size > 1 || this.#validated.size > 0) this.refresh();
  }

  /** As `refresh`, for the open manifests and without a wait. */
  *recheckOpen(survey = this.session.survey()): Job {
    const open = [...this.session.documents.values()].filter((document) => document.couldBeManifest(survey));
    for (const document of open) indexOpenDocument(this.session, survey, document);
    for (const { path } of open) yield this.check(path, survey);
  }

  stop(): void {
    clearTimeout(this.#timer);
  }

  *#recheck(round: number): Job {
    const survey = this.session.survey();
    if (round === this.#round) yield* this.recheckOpen(survey);
    for (const path of [...this.#validated]) {
      // A later round will do the rest, with a newer look at the disk.
      if (round !== this.#round) return;
      if (!this.session.documents.has(path)) yield this.check(path, survey);
    }
    this.session.notify('waybill/checked', {});
  }

  #publish(path: string, diagnostics: Diagnostic[], version: number | undefined): void {
    const uri = this.session.uriOf(path);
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
