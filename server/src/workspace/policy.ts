import { isAbsolute, isWithin, relative } from '../base/paths';
import type { SeverityLayer } from '../check/severities';
import type { Config } from './config';

/** A config, and the folder that its globs start from. */
export interface Scoped {
  readonly config: Config;
  readonly folder: string;
  /** Where they start from for a file outside that folder. */
  readonly otherwise?: string;
}

/** A path as the globs see it. The settings name a file outside the workspace by its whole path. */
function seenFrom({ folder, otherwise = '' }: Scoped, path: string): string {
  const start = [folder, otherwise].find((each) => isWithin(each, path));
  return (start === undefined ? path : relative(start, path)).replace(/^\/+/, '');
}

/** The config file and the editor's settings that apply in one folder. The file wins, so that CI and the editor agree. */
export class Policy {
  constructor(
    readonly file: Scoped | undefined,
    readonly settings: Scoped | undefined,
  ) {}

  excludes(path: string, isFolder = false): boolean {
    const scoped = this.file?.config.exclude ? this.file : this.settings;
    const globs = scoped?.config.exclude;
    if (!scoped || !globs || !isAbsolute(path)) return false;
    return isFolder ? globs.hasAllIn(seenFrom(scoped, path)) : globs.has(seenFrom(scoped, path));
  }

  /** The user's severities for one manifest, those that count most last. */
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
