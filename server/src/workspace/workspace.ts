import { isWithin } from '../base/paths';
import { MIB } from '../base/wording';
import type { FailureHandler } from '../check/check';
import type { Format } from '../core/format';
import type { Hasher } from '../libraries/signatures.lazy';
import { type Config, EMPTY_CONFIG, readConfig } from './config';
import type { Buffers } from './disk';
import type { FileSystem } from './file-system';
import type { PackageMemory } from './memory';
import { PackageIndex } from './package-index';
import type { Scoped } from './policy';

export const MAX_CONFIG_BYTES = MIB;

const UNREADABLE: Config = { ...EMPTY_CONFIG, problems: ['It is not a readable file of at most 1 MiB.'] };

export interface Environment {
  readonly formats: readonly Format[];
  readonly fileSystem: FileSystem;
  readonly buffers?: Buffers;
  /** SHA-256, where the platform has a faster one than the portable one. */
  readonly hasher?: () => Hasher;
  /** What is kept of a manifest's package between checks, where anything is. */
  readonly memoryOf?: (path: string) => PackageMemory | undefined;
  /** The name that the index has for a manifest, where links may lead to it. */
  readonly identityOf?: (path: string) => string;
  /** The config for every manifest, in place of the nearest. */
  readonly config?: Scoped;
  readonly onFailure: FailureHandler;
  /** Called when a config file is read with a text that it did not have before. */
  readonly onBadConfig: (path: string, problems: readonly string[]) => void;
}

/** What lasts from one look at the disk to the next: the index, and the editor's settings. */
export class Workspace {
  readonly index = new PackageIndex();
  readonly fileNames: ReadonlySet<string>;
  /** For each root, and last for everything else. */
  settings: readonly Scoped[] = [];
  readonly #configs = new Map<string, { readonly text: string | undefined; readonly config: Config }>();

  constructor(readonly environment: Environment) {
    this.fileNames = new Set(environment.formats.map(({ fileName }) => fileName));
  }

  settingsFor(folder: string): Scoped | undefined {
    return this.settings.find((scoped) => isWithin(scoped.folder, folder)) ?? this.settings.at(-1);
  }

  /** Parses a config file's text only when it has changed. A file without a text could not be read. */
  configAt(path: string, text: string | undefined): Config {
    const known = this.#configs.get(path);
    if (known && known.text === text) return known.config;
    const config = text === undefined ? UNREADABLE : readConfig(this.environment.formats, text);
    this.#configs.set(path, { text, config });
    if (config.problems.length > 0) this.environment.onBadConfig(path, config.problems);
    return config;
  }
}
