import { type Config, EMPTY_CONFIG, readConfig } from '../workspace/config';
import type { Session } from './session';
import { toUri } from './uris';

const SECTION = 'waybill';
const KEYS = ['rules', 'flavours', 'exclude'];
// A client that claims to have settings and never answers must not keep the diagnostics away.
const PATIENCE_MS = 2000;

const entriesOf = (value: unknown): [string, unknown][] =>
  typeof value === 'object' && value !== null ? Object.entries(value) : [];

const isSet = (value: unknown): boolean => value !== null && (typeof value !== 'object' || entriesOf(value).length > 0);

function toConfig(session: Session, section: unknown): Config {
  const own = entriesOf(section).filter(([key, value]) => KEYS.includes(key) && isSet(value));
  return own.length > 0 ? readConfig(session.host.formats, JSON.stringify(Object.fromEntries(own))) : EMPTY_CONFIG;
}

/** Follows the editor's settings: asked for where the client has them to give, else as it last sent them. */
export class Settings {
  #pushed: unknown;
  #lastComplaint = '';

  constructor(private readonly session: Session) {}

  push(settings: unknown): void {
    this.#pushed = entriesOf(settings).find(([key]) => key === SECTION)?.[1] ?? this.#pushed;
  }

  async load(): Promise<void> {
    const { session } = this;
    const { roots } = session;
    const [checksJson, ...sections] = session.traits.pullsSettings ? await this.#pull(roots) : [];
    session.editorChecksJson = session.traits.isExtension && checksJson === true;
    session.workspace.settings = [...roots, ''].map((folder, index) => ({
      folder,
      config: toConfig(session, sections[index] ?? this.#pushed),
    }));

    const problems = [...new Set(session.workspace.settings.flatMap(({ config }) => config.problems))];
    if (problems.length > 0 && problems.join() !== this.#lastComplaint) session.warn('settings', problems);
    this.#lastComplaint = problems.join();
  }

  async #pull(roots: readonly string[]): Promise<unknown[]> {
    const items = [
      { section: 'json.validate.enable' },
      ...roots.map((root) => ({ section: SECTION, scopeUri: toUri(root) })),
      { section: SECTION },
    ];
    const timeout = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS).unref());
    const answer: unknown = await Promise.race([
      this.session.connection.workspace.getConfiguration(items),
      timeout,
    ]).catch((error: unknown) => this.session.logFailure('Reading the settings failed', error));
    return entriesOf(answer).map(([, value]) => value);
  }
}
