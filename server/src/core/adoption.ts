import { MIB } from '../base/wording';
import type { Value } from '../document/value';
import type { Context } from './context';
import { ifRead, openable, type PackageFiles, type Unread } from './package-files';

// How a new manifest takes its values from a project that exists.

/** A value that the folder holds, and where, such as "package.json". */
export interface Sourced<T> {
  readonly value: T;
  readonly source: string;
}

/** What package.json, Cargo.toml and git say of any project. */
export type ProjectFact = 'name' | 'version' | 'description' | 'author' | 'license' | 'homepage' | 'repository';

/** A value for one field. Without a value, the starter's field is dropped. */
export interface Adopted {
  readonly path: readonly string[];
  readonly value?: Value;
  /** Absent where the value is made up. */
  readonly source?: string;
  /** Other values that the folder has for this field. `value` is the likeliest. */
  readonly others?: readonly string[];
}

/** The first of a field's candidates, where there is one. */
export const likeliestOf = (path: readonly string[], candidates: readonly string[], source: string): Adopted[] => {
  const [value, ...others] = new Set(candidates);
  return value === undefined ? [] : [{ path, value, source, others }];
};

/** The first of these files whose text has a match. */
export const firstFileWith = (pattern: RegExp, files: PackageFiles, names: readonly string[]): string | undefined =>
  names.find((name) => {
    const path = ifRead(openable(files.find(name)));
    return path !== undefined && pattern.test(ifRead(files.text(path, MIB)) ?? '');
  });

/** What the folder has takes the place of some of the starter's files. */
export interface StarterChange {
  readonly replaces: RegExp;
  readonly adds?: Readonly<Record<string, string>>;
  /** What to do next, where the starter's advice is about a file that is replaced. */
  readonly nextStep?: string;
}

/** Gives an `Unread` for a file that it passes over. Its context has the manifest as the steps before it have left it. */
export type AdoptionStep = (context: Context, files: PackageFiles) => Iterable<Adopted | StarterChange | Unread>;

export interface Adoption {
  /** The file or folder that shows a project to be for this format, if there is one. */
  signIn(files: PackageFiles): string | undefined;
  /** The field that `--id` sets. */
  readonly identity: readonly string[];
  /** The project's name, where the format has a better source for it than package.json or Cargo.toml. */
  readonly nameIn?: (files: PackageFiles) => Sourced<string> | undefined;
  /** The fields that the starter fills with the project's name and nothing else. */
  readonly fromName: readonly (readonly string[])[];
  /** The field that each other fact goes to, or a function that makes a field's value of it. */
  readonly facts: Partial<Record<ProjectFact, readonly string[] | ((text: string) => Omit<Adopted, 'source'>)>>;
  /** A later step overrides an earlier one. */
  readonly steps: readonly AdoptionStep[];
  /** The last step. It follows the package's code, which can take seconds, so completion leaves it out. */
  readonly fromCode?: (context: Context) => Iterable<Adopted>;
}
