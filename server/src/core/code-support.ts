import type { Span } from '../document/tree';
import type { Context } from './context';
import type { FileChange, Fix } from './fix';
import type { Location } from './location';
import type { Choice, SymbolKind, SymbolUse } from './meaning';
import type { Site } from './site';

// How a format gives Waybill's features access to its packages' code.

/** A name that a package's code gives to its host's API. */
export interface CodeUse {
  readonly kind: SymbolKind;
  readonly name: string;
  /** The name is defined here, as a command is in its handler. */
  readonly isDefinition: boolean;
  /** The string literal that holds the name, or else the call's argument. */
  readonly location: Location;
  readonly argument: Location;
}

/** A place in a package that a rename must edit, or ask about. */
export interface Trace extends Location {
  /** A `use` is a recognised call, a `match` only has the name's text, and a `doubt` may use the name in another way. */
  readonly is: 'use' | 'match' | 'doubt';
  /** A phrase to put after the location: "builds the name". Absent for a use. */
  readonly reason?: string;
  /** Undefined if there is no plain edit. */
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
  /** For any other name: its site in this manifest, if it has one. */
  readonly site?: Site;
  /** Fixes that declare the name, for an undeclared name that is not a finding. */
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
