import { isWithin } from '../base/paths';
import { compileGlob, type Glob, tidyGlob } from '../libraries/glob.lazy';

/** `!(…)` is a pattern of its own. */
export const isNegated = (glob: string): boolean => /^!(?!\()/.test(glob);

/**
 * A list of globs. The last one that matches a path, or a folder above it, decides. A glob that starts with `!` undoes
 * a match.
 */
export class GlobList {
  readonly #globs: readonly { readonly glob: Glob; readonly bringsBack: boolean }[];

  constructor(globs: readonly string[]) {
    this.#globs = globs.map((glob) => ({
      glob: compileGlob(tidyGlob(glob.slice(Number(isNegated(glob))))),
      bringsBack: isNegated(glob),
    }));
  }

  has(path: string): boolean {
    return this.verdictOn(path) === true;
  }

  /** False if the deciding glob starts with `!`, and nothing where none matches. */
  verdictOn(path: string): boolean | undefined {
    const decider = this.#globs[this.#decider(path)];
    return decider && !decider.bringsBack;
  }

  /** Whether it matches everything under a folder, so that a search can skip that folder. */
  hasAllIn(folder: string): boolean {
    const later = this.#globs.slice(this.#decider(folder) + 1);
    const mayReach = ({ base }: Glob): boolean => base === '' || isWithin(base, folder) || isWithin(folder, base);
    return this.has(folder) && !later.some(({ glob, bringsBack }) => bringsBack && mayReach(glob));
  }

  #decider(path: string): number {
    const paths = path.split('/').map((_, index, parts) => parts.slice(0, index + 1).join('/'));
    return this.#globs.findLastIndex(({ glob }) => paths.some((each) => each !== '' && glob.matches(each)));
  }
}
