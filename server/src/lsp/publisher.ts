import { CancellationTokenSource } from 'vscode-languageserver';
import { getOrCreate } from '../base/collections';
import { step, type Steps, Suspension, tryRead, withTimeLimit } from '../engine/steps';
import { Watch } from '../engine/watch';
import { checkedSoFar } from '../workspace/findings';
import { type Report, reportOn } from './report';
import type { Session } from './session';
import { coalesce, withTimeout } from './timers';
import { toUri } from './uris';

// Gathers a burst of keystrokes or file events into one round of checks for the other files.
const REFRESH_DELAY_MS = 25;
// After this, the findings that are ready do not wait for long work such as a signature's.
const PATIENCE_MS = 250;
// Each round starts with the open documents, so they wait for no more closed ones than this.
const CLOSED_PER_ROUND = 25;

/** A file whose diagnostics are kept up to date. */
interface Shown {
  readonly path: string;
  readonly watch: Watch<Report>;

  checking?: { readonly source: CancellationTokenSource; readonly ended: Promise<void> };
}

/** Keeps the editor's diagnostics true. A result is read and published in one step, so none is for an old version. */
export class Publisher {
  readonly #shown = new Map<string, Shown>();
  readonly #maybeStale = new Set<Shown>();
  readonly #published = new Map<string, { readonly uri: string; readonly content: string }>();
  readonly refreshSoon = coalesce(REFRESH_DELAY_MS, async () => {
    await this.session.configured;
    await this.session.runInBackground(this.#refresh());
  });

  constructor(private readonly session: Session) {
    session.workspace.index.onPending = this.refreshSoon;
  }

  /** After an edit: checks an open document now, in place of any check of it that is under way. */
  async checkOpen(path: string): Promise<void> {
    const shown = this.#show(path);
    shown.checking?.source.cancel();
    const source = new CancellationTokenSource();
    const timer = setTimeout(() => this.#publishSoFar(shown), PATIENCE_MS);
    shown.checking = { source, ended: this.session.runInBackground(this.#revalidateAndPublish(shown), source.token) };
    await shown.checking.ended;
    clearTimeout(timer);
  }

  /** Settles once the open documents are checked, or show what is ready. */
  async openAreChecked(): Promise<void> {
    await withTimeout(
      PATIENCE_MS,
      Promise.all([...this.#shown.values()].flatMap(({ checking }) => checking?.ended ?? [])),
    );
  }

  /** Checks a manifest now, and keeps it shown as one that Validate was asked for. */
  *validate(path: string): Steps<Report> {
    this.session.scope.addValidated(path);
    this.refreshSoon();
    return yield* this.#update(this.#show(path));
  }

  isShowing(path: string): boolean {
    return this.session.documents.has(path) && this.#published.has(path);
  }

  closed(path: string): void {
    const shown = this.#shown.get(path);
    shown?.checking?.source.cancel();
    if (shown && !this.session.scope.paths().has(path)) this.#hide(shown);
    this.refreshSoon();
  }

  /** For a change that an event names under another path, as through a link. */
  *revalidateOpen(): Steps {
    for (const path of [...this.session.documents.keys()]) {
      yield* this.#shown.get(path)?.watch.revalidate('local') ?? [];
    }
  }

  #show(path: string): Shown {
    return getOrCreate(this.#shown, path, () => {
      const onMaybeStale = (): void => {
        this.#maybeStale.add(shown);
        this.refreshSoon();
      };
      const shown = { path, watch: Watch.of(() => reportOn(this.session, path), onMaybeStale) };
      return shown;
    });
  }

  #hide(shown: Shown): void {
    this.#shown.delete(shown.path);
    this.#maybeStale.delete(shown);
    shown.watch.dispose();
    this.#clear(shown.path, undefined);
  }

  /** Most packages are revalidated in one step. A larger one is published first, and again if it has changed. */
  *#revalidateAndPublish(shown: Shown): Steps {
    yield* step(() => shown.watch.read());
    const revalidating = shown.watch.revalidate('local');
    revalidating.next();
    yield* this.#update(shown);
    yield* revalidating;
  }

  *#update(shown: Shown): Steps<Report> {
    const report = yield* step(() => shown.watch.read());
    if (this.#shown.get(shown.path) !== shown) return report;
    if (!shown.watch.isMaybeStale) this.#maybeStale.delete(shown);
    this.#publish(shown.path, report);
    return report;
  }

  #publishSoFar({ path, watch }: Shown): void {
    if (!watch.isMaybeStale || !this.session.documents.has(path)) return;
    const report = withTimeLimit(0, () => tryRead(() => reportOn(this.session, path, checkedSoFar)));
    if (!(report instanceof Suspension)) this.#publish(path, report);
  }

  *#refresh(): Steps {
    const { session } = this;
    const { index } = session.workspace;
    // The first scan of the workspace may take long. Until it ends, no rule reports that a name is absent.
    if (index.isRead) yield* index.update();
    this.#followScope();
    const isOpen = ({ path }: Shown): boolean => session.documents.has(path);
    const stale = [...this.#maybeStale];
    const closed = stale.filter((shown) => !isOpen(shown));
    for (const shown of [...stale.filter(isOpen), ...closed.slice(0, CLOSED_PER_ROUND)]) {
      if (this.#maybeStale.delete(shown)) yield* this.#update(shown);
      yield;
    }
    if (closed.length > CLOSED_PER_ROUND) this.refreshSoon();
    session.notify('waybill/checked', {});
  }

  #followScope(): void {
    const { scope, documents, workspace } = this.session;
    if (!workspace.index.isRead) return;
    const paths = scope.paths();
    for (const shown of [...this.#shown.values()]) {
      if (!paths.has(shown.path) && !documents.has(shown.path)) this.#hide(shown);
    }
    for (const path of paths) {
      if (!this.#shown.has(path)) this.#maybeStale.add(this.#show(path));
    }
  }

  #publish(path: string, { diagnostics, status, config }: Report): void {
    const { session } = this;
    if (config) session.reportConfig(config);
    const { uri = toUri(path), version } = session.documents.get(path)?.text ?? {};
    const content = JSON.stringify([version, diagnostics]);
    const before = this.#published.get(path);
    if (!diagnostics) this.#clear(path, version);
    else if (before?.uri !== uri || before.content !== content) {
      if (before && before.uri !== uri) this.#clear(path, undefined);
      this.#published.set(path, { uri, content });
      session.send(session.connection.sendDiagnostics({ uri, version, diagnostics }));
    }
    if (status) session.notify('waybill/checked', { status });
  }

  /** A file that never had diagnostics gets no message, not even an empty list. */
  #clear(path: string, version: number | undefined): void {
    const uri = this.#published.get(path)?.uri;
    this.#published.delete(path);
    if (uri) this.session.send(this.session.connection.sendDiagnostics({ uri, version, diagnostics: [] }));
  }
}
