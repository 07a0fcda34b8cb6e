import type { Span } from '../document/tree';
import type { Context } from './context';
import type { FileChange, Fix } from './fix';
import type { Location } from './location';
import type { Choice, SymbolKind, SymbolUse } from './meaning';
import type { Site } from './site';

// What a format tells the features of its packages' code.

/** A name that a package's code gives to its host's API. */
export interface CodeUse {
  readonly kind: SymbolKind;
  readonly name: string;
  /** It is where the name gets its meaning, as a command does in its handler. */
  readonly isDefinition: boolean;
  /** Where the name is spelt, or else the argument that gives it. */
  readonly location: Location;
  readonly argument: Location;
}

/** A place in a package that a rename must edit, or ask about. */
export interface Trace extends Location {
  /** A `use` is a recognised call, a `match` only has the name's text, and a `doubt` may use the name in another way. */
  readonly is: 'use' | 'match' | 'doubt';
  /** A phrase to put after the location: "builds the name". Absent for a use. */
  readonly reason?: string;
  /** Nothing where there is no plain edit. */
  readonly rewrite?: (name: string) => FileChange | undefined;
}

/** A string in a script that gives a name to the host's API. It may be half typed. */
export interface NameInScript {
  /** Between its quotes. */
  readonly span: Span;
  readonly text: string;
  /** What could stand there. */
  readonly choices: readonly Choice[];
  /** For a name that manifests declare. */
  readonly kind?: SymbolKind;
  /** For another: where this manifest has it, if it does. */
  readonly site?: Site;
  /** What would declare it, where nothing does and that is no finding. */
  readonly fixes?: () => Fix[];
}

export interface CodeSupport {
  /** Of the files that may be its scripts, without their dot. */
  readonly endings: readonly string[];
  /** A script outside a package's folder is looked for in the other packages only where its text matches. */
  readonly hint?: RegExp;
  /** The types of the host's API, as a TypeScript declaration file. */
  readonly declarations: string;
  hasScript(context: Context, path: string): boolean;
  nameAt(context: Context, path: string, offset: number): NameInScript | undefined;
  uses(context: Context): readonly CodeUse[];
  /** For a kind that `isInCode`. */
  traces(context: Context, symbol: SymbolUse): Trace[];
}
