import type { Span } from '../../document/tree';
import type { Steps } from '../../engine/steps';
import type { Register } from './lowering/operations';
import type { Program } from './lowering/program';

// What is known of a script once it is parsed. Nothing in it is run.

export interface Export extends Span {
  readonly value: Register;
}

export interface Import extends Span {
  /** Of a `computed` one, its written start and end with a `*` between them. */
  readonly specifier: string;
  /** `star` is `export * from`. */
  readonly kind: 'named' | 'star' | 'computed';
  /** It loads nothing: it is written with `type`, or the compiler drops it since its names serve only as types. */
  readonly isErased?: boolean;
}

/** Where a script without exports uses `module`, `exports` or `require`. */
export interface CommonJs extends Span {
  /** It asks for their `typeof`, and so may also run where they are absent. */
  readonly isGuarded: boolean;
}

export interface Module {
  readonly imports: readonly Import[];
  readonly exports: ReadonlyMap<string, Export>;
  /** Exported or not. */
  readonly topLevelNames: ReadonlySet<string>;
  readonly program: Program;
  readonly hasJsx: boolean;
  readonly commonJs: CommonJs | undefined;
}

export interface ParseFailure extends Span {
  readonly reason: string;
}

/** Undefined for a script that is past a limit. That is not a syntax error. */
export type Parsed<T = Module> = T | ParseFailure | undefined;

/** What a parser can tell of a text. */
export interface ScriptReader {
  module(text: string): Steps<Parsed>;
  /** A JSON text, as a module whose default export is its value. */
  json(text: string): Steps<Parsed>;
  /** Where its strings are, in types and JSX too, but for the specifiers of imports. */
  strings(text: string): Steps<Parsed<Span[]>>;
}

export const isFailure = <T extends object>(parsed: Parsed<T>): parsed is ParseFailure =>
  parsed !== undefined && 'reason' in parsed;

export const succeeded = <T extends object>(parsed: Parsed<T>): T | undefined =>
  isFailure(parsed) ? undefined : parsed;

export const isRelativeImport = (specifier: string): boolean => /^\.\.?(?:\/|$)/.test(specifier);
