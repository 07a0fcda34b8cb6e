import { GlobList, isNegated } from '../core/glob-list';
import { tidyGlob } from '../libraries/glob.lazy';

/** The globs that add to a format's layout, or with `!` take from it. Paths are relative to the package's folder. */
export class Includes {
  readonly #globs: GlobList | undefined;
  readonly #patterns: readonly string[];

  constructor(globs: readonly string[]) {
    this.#globs = globs.length > 0 ? new GlobList(globs) : undefined;
    this.#patterns = globs.filter((glob) => !isNegated(glob)).map((glob) => tidyGlob(glob));
  }

  has(path: string): boolean {
    return this.#globs?.verdictOn(path) ?? this.#patterns.includes(path);
  }

  takesAway(path: string): boolean {
    return this.#globs?.verdictOn(path) === false;
  }

  /** Whether a glob is exactly this path. */
  names(path: string): boolean {
    return this.#patterns.includes(path) && !this.takesAway(path);
  }

  /** Whether a glob starts with this folder. */
  leadInto(folder: string): boolean {
    return this.#patterns.some((pattern) => pattern.startsWith(`${folder}/`));
  }

  /** Whether a glob may match below a folder, so that a search must go in. */
  mayReachBelow(folder: string): boolean {
    const depth = folder.split('/').length;
    return this.#patterns.some((pattern) => pattern.includes('**') || pattern.split('/').length > depth);
  }

  unmatched(paths: readonly string[]): string[] {
    return this.#patterns.filter((pattern) => {
      const alone = new Includes([pattern]);
      return !paths.some((path) => alone.has(path));
    });
  }
}
