import { child, dirname, isAbsolute, isWithin, relative } from '../base/paths';
import { MIB } from '../base/wording';
import type { SeverityLayer } from '../check/severities';
import { type Query, query } from '../engine/query';
import { type Config, EMPTY_CONFIG, readConfig } from './config';
import { CONFIG_FILE } from './config-schema';
import type { Workspace } from './workspace';

export const MAX_CONFIG_BYTES = MIB;

/** A config, and the folder that its globs start from. */
export interface Scoped {
  readonly config: Config;
  readonly folder: string;
  /** Of its file. */
  readonly path?: string;
  /** Where they start from for a file outside that folder. */
  readonly otherwise?: string;
}

/** A path as the globs see it. The settings name a file outside the workspace by its whole path. */
function seenFrom({ folder, otherwise = '' }: Scoped, path: string): string {
  const start = [folder, otherwise].find((each) => isWithin(each, path));
  return (start === undefined ? path : relative(start, path)).replace(/^\/+/, '');
}

/** A config file, and what is wrong with it. */
export interface ConfigStatus {
  readonly path: string;
  readonly problems: readonly string[];
}

/** The config file and the editor's settings that apply in one folder. The file wins, so that CI and the editor agree. */
export class Policy {
  constructor(
    readonly file: Scoped | undefined,
    readonly settings: Scoped | undefined,
  ) {}

  get configStatus(): ConfigStatus | undefined {
    const { file } = this;
    return file?.path === undefined ? undefined : { path: file.path, problems: file.config.problems };
  }

  get packIncludes(): readonly string[] {
    return this.file?.config.packIncludes ?? this.settings?.config.packIncludes ?? [];
  }

  excludes(path: string, isFolder = false): boolean {
    const scoped = this.file?.config.exclude ? this.file : this.settings;
    const globs = scoped?.config.exclude;
    if (!scoped || !globs || !isAbsolute(path)) return false;
    return isFolder ? globs.hasAllIn(seenFrom(scoped, path)) : globs.has(seenFrom(scoped, path));
  }

  /** The user's severities for one manifest. Later ones override earlier ones. */
  severitiesFor(path: string): SeverityLayer[] {
    return [this.settings ?? [], this.file ?? []]
      .flat()
      .flatMap((scoped) => [
        { pointers: [''], rules: scoped.config.rules },
        ...scoped.config.overrides.filter(({ files }) => files.has(seenFrom(scoped, path))),
      ]);
  }

  /** The flavour that the user has chosen for a file, and where they chose it. */
  chosenFlavour(path: string): { readonly id: string; readonly origin: 'config' | 'settings' } | undefined {
    const match = (scoped: Scoped | undefined): string | undefined =>
      scoped?.config.flavours.findLast(([glob]) => glob.matches(seenFrom(scoped, path)))?.[1];
    const [inFile, inSettings] = [match(this.file), match(this.settings)];
    return inFile ? { id: inFile, origin: 'config' } : inSettings ? { id: inSettings, origin: 'settings' } : undefined;
  }
}

const UNREADABLE: Config = { ...EMPTY_CONFIG, problems: ['It is not a readable file of at most 1 MiB.'] };

const configAt = query(({ disk, environment, roots }: Workspace, path: string): Scoped => {
  const text = disk.text(path, MAX_CONFIG_BYTES);
  const config = text === undefined ? UNREADABLE : readConfig(environment.formats, text);

  return { folder: dirname(path), path, config, otherwise: environment.configPath && roots.get()[0] };
});

export const policyIn: Query<Workspace, [folder: string], Policy> = query(
  (workspace, folder) => {
    const all = workspace.settings.get();
    const settings = all.find((scoped) => isWithin(scoped.folder, folder)) ?? all.at(-1);
    const { configPath } = workspace.environment;
    // A config inside an archive is ignored, since the archive's author must not control its check.
    const hasConfig = !workspace.archiveAround(folder) && workspace.disk.has(folder, CONFIG_FILE);
    const own = configPath ?? (hasConfig ? child(folder, CONFIG_FILE) : undefined);
    if (own) return new Policy(configAt(workspace, own), settings);
    const above = dirname(folder) === folder ? undefined : policyIn(workspace, dirname(folder));
    return above && above.settings === settings ? above : new Policy(above?.file, settings);
  },
  { equals: (a, b) => a.file === b.file && a.settings === b.settings },
);
