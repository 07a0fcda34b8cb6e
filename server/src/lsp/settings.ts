import { type Config, EMPTY_CONFIG, readConfig } from '../workspace/config';
import type { Session } from './session';
import { withTimeout } from './timers';
import { toUri } from './uris';

const SECTION = 'waybill';
const KEYS = ['rules', 'flavours', 'exclude', 'overrides', 'pack'];
// A client that claims to have settings and never answers must not keep the diagnostics away.
const PATIENCE_MS = 2000;

const entriesOf = (value: unknown): [string, unknown][] =>
  typeof value === 'object' && value !== null ? Object.entries(value) : [];

const isSet = (value: unknown): boolean => value !== null && (typeof value !== 'object' || entriesOf(value).length > 0);

function toConfig(session: Session, section: unknown): Config {
  const own = entriesOf(section).filter(([key, value]) => KEYS.includes(key) && isSet(value));
  return own.length > 0 ? readConfig(session.platform.formats, JSON.stringify(Object.fromEntries(own))) : EMPTY_CONFIG;
}

/** Follows the editor's settings. It requests them if the client supports that, and else uses those that were last sent. */
export class Settings {
  #pushed: unknown;

  #requests = 0;

  constructor(private readonly session: Session) {}

  push(settings: unknown): void {
    this.#pushed = entriesOf(settings).find(([key]) => key === SECTION)?.[1] ?? this.#pushed;
  }

  async load(): Promise<void> {
    const { roots, client } = this.session;
    const request = ++this.#requests;
    const pulling = client.pullsSettings ? this.#pull(roots) : Promise.resolve([]);
    const answer = await withTimeout(PATIENCE_MS, pulling);
    // While a slow answer is pending, the previous settings are better than none.
    if (answer ?? this.session.workspace.settings.get().length === 0) this.#apply(roots, answer ?? []);
    if (answer) return;
    void pulling.then((late) => {
      if (request === this.#requests) this.#apply(roots, late);
    });
  }

  #apply(roots: readonly string[], [checksJson, ...sections]: readonly unknown[]): void {
    const { session } = this;
    session.editorChecksJson.set(session.client.isExtension && checksJson === true);
    const settings = [...roots, ''].map((folder, index) => ({
      folder,
      config: toConfig(session, sections[index] ?? this.#pushed),
    }));

    session.workspace.settings.set(settings);
    const scope = entriesOf(sections[roots.length] ?? this.#pushed).find(([key]) => key === 'scope')?.[1];
    session.scope.setting = scope === 'workspace' || scope === 'open' ? scope : undefined;

    const problems = [...new Set(settings.flatMap(({ config }) => config.problems))];
    session.reportConfig({ path: 'settings', problems });
  }

  async #pull(roots: readonly string[]): Promise<unknown[]> {
    const items = [
      { section: 'json.validate.enable' },
      ...roots.map((root) => ({ section: SECTION, scopeUri: toUri(root) })),
      { section: SECTION },
    ];
    const answer: unknown = await this.session.connection.workspace
      .getConfiguration(items)
      .catch((error: unknown) => this.session.logFailure('Reading the settings failed', error));
    return entriesOf(answer).map(([, value]) => value);
  }
}
