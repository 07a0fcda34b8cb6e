// What is known of a script once it is parsed. Nothing in it is run.
import type { Span } from '../../document/tree';

/** In a reference's path: the result of a call, and a key that is computed. */
export const CALL = '()';
export const COMPUTED = '*';

/** A way from the watched name, or from what a relative import gives, to a value: `useWorkspace`, `()`, `storage`. */
export interface Reference {
  /** The relative import. Absent where it starts at the watched name. */
  readonly from?: string;
  readonly path: readonly string[];
}

/** A string as it is written, with its quotes. */
export interface Literal extends Span {
  readonly text: string;
}

/** A call's first argument. */
export interface Argument extends Span {
  /** Where it is a string, or a constant that holds one. */
  readonly literal?: Literal;
  /** Where it is imported. */
  readonly reference?: Reference;
  /** What it is sure to start with. */
  readonly prefix: string;
}

export interface Use extends Reference, Span {
  /** It is called, or merely read, or handed to code that is not followed. */
  readonly how: 'called' | 'read' | 'handed on';
  readonly argument?: Argument;
}

export interface Export extends Span {
  /** Where it is another name for something that is followed. */
  readonly reference?: Reference;
  readonly literal?: Literal;
  /** It is a literal that is no function, and stays one. */
  readonly isUncallable?: boolean;
}

export interface Import extends Span {
  /** Absent where it is computed. */
  readonly specifier: string | undefined;
}

export interface Module {
  readonly exports: ReadonlyMap<string, Export>;
  /** Exported or not. */
  readonly topLevelNames: ReadonlySet<string>;
  /** The specifiers of `export * from`. */
  readonly reexports: readonly string[];
  /** All that it loads when it runs. */
  readonly imports: readonly Import[];
  readonly uses: readonly Use[];
  readonly strings: readonly Literal[];
}

export interface ParseFailure extends Span {
  readonly reason: string;
}

/** Nothing for a script that nests too deep to be read, which is not the same as wrong. */
export type Parsed = Module | ParseFailure | undefined;

export const isRelativeImport = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);
