// Results that rest on a package's files, and are kept from one keystroke to the next while those stay as they are.
import type { PackageFiles } from './context';

/** What a result was worked out from. */
export interface Evidence {
  /** Of each file and folder that was looked at. */
  readonly stamps: ReadonlyMap<string, string | undefined>;
  /** Of each file whose unsaved text would have counted. */
  readonly buffers: ReadonlyMap<string, string | undefined>;
  /** How many file events there had been. */
  readonly events: number;
}

export interface Known<T> {
  readonly input: string;
  readonly value: T;
  readonly evidence: Evidence;
}

/** `work` may depend on nothing but the files that it asks for and its input. */
export class Fact<T> {
  /** By whoever keeps it, so that it goes when they do. */
  readonly known = new WeakMap<object, Known<T>>();

  constructor(readonly work: (files: PackageFiles, input: readonly string[]) => T) {}
}

/** Work that yields wherever it may be paused. */
export type Steps<T> = Generator<undefined, T, undefined>;

/** A fact that may take long, such as one about every file of a package. */
export class SlowFact<T> {
  readonly known = new WeakMap<object, Known<T>>();

  constructor(readonly work: (files: PackageFiles) => Steps<T>) {}
}
