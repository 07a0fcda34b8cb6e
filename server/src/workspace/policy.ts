import { ancestors, isWithin, relative } from '../base/paths';
import type { RuleSettings } from '../check/check';
import type { Config } from './config';

/** A config, and the folder that its globs start from. */
export interface Scoped {
  readonly config: Config;
  readonly folder: string;
}

/** The config file and the editor's settings that apply in one folder. The file wins, so that CI and the editor agree. */
export class Policy {
  readonly rules: RuleSettings;

  constructor(
    readonly file: Scoped | undefined,
    readonly settings: Scoped | undefined,
  ) {
    this.rules = new Map([...(settings?.config.rules ?? []), ...(file?.config.rules ?? [])]);
  }

  excludes(path: string): boolean {
    const scoped = this.file?.config.exclude ? this.file : this.settings;
    const globs = scoped?.config.exclude;
    if (!scoped || !globs?.length) return false;
    const paths = ancestors(path).filter((each) => each !== scoped.folder && isWithin(scoped.folder, each));
    return paths.some((each) => globs.some((matches) => matches(relative(scoped.folder, each))));
  }

  /** The flavour that the user has chosen for a file, and where they chose it. */
  chosenFlavour(path: string): { readonly id: string; readonly origin: 'config' | 'settings' } | undefined {
    // The settings name a file outside the workspace by its whole path.
    const match = (scoped: Scoped | undefined): string | undefined =>
      scoped?.config.flavours.findLast(([matches]) =>
        matches(isWithin(scoped.folder, path) ? relative(scoped.folder, path) : path),
      )?.[1];
    const [inFile, inSettings] = [match(this.file), match(this.settings)];
    return inFile ? { id: inFile, origin: 'config' } : inSettings ? { id: inSettings, origin: 'settings' } : undefined;
  }
}
