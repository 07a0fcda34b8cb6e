import type * as z from 'zod/mini';
import type { Candidate } from '../base/nearest';
import type { Node } from '../document/tree';
import type { Scalar, Value } from '../document/value';
import type { Trace } from './code-support';
import type { Context } from './context';
import type { FileChange, Fix } from './fix';
import type { Location } from './location';
import type { Rule } from './rule';
import type { Site } from './site';

export type Schema = z.ZodMiniType;
export type TextSchema = z.ZodMiniString;
/** `fields/levels.ts` explains each. */
export type ReleaseLevel = 'major' | 'feature' | 'limit' | 'leastVersion' | 'demand' | 'minor' | 'patch' | 'noChange';

/** What a change to a field means for a release. The items of a list have the list's. */
export interface Release {
  readonly levelAt: (site: Site) => ReleaseLevel;
  readonly summary: string;
}

export interface Property {
  readonly schema: Schema;
  readonly release: Release;
}

/** An object's fields, in the order of the format's specification. */
export type Shape = Readonly<Record<string, Property>>;
export type JsonSchema = z.core.JSONSchema.BaseSchema;

export interface Choice extends Candidate {
  /** Markdown. */
  readonly doc?: string;
  /** It is only the start of a value, such as `onFileType:`. */
  readonly partial?: boolean;
  /** Like a field's `inert`, but for this one value. */
  readonly inert?: string;
}

/** What enforces a constraint: the host's own code, or only its specification. */
export type Enforcer = 'host' | 'specification';

export interface Explanation {
  /** What is wrong, as the start of a sentence. */
  readonly fault: string;
  /** The rest of that sentence, such as "so menus ignore it". By default, it says that the enforcer refuses the value. */
  readonly outcome?: string;
  /** It takes priority over generic explanations, such as stray white space. */
  readonly isSpecific?: boolean;
  /** What would be right, as a sentence. */
  readonly advice?: string;
  /** What the author may have meant, the best first. Those that the field would refuse are dropped. */
  readonly suggestions?: readonly string[];
  /** The first suggestion or fix is the only thing that the value can have meant. */
  readonly safe?: boolean;
  /** The suggestions respell one part of the text. They are kept even where the rest has a mistake of its own. */
  readonly mayUncover?: boolean;
  /** Offered as fixes where there is no suggestion. */
  readonly otherwise?: readonly string[];
  readonly fixes?: () => Fix[];
}

/** One condition on a field's value. Only the first condition that a value breaks is reported. */
export interface Constraint {
  readonly rule: Rule;
  /** Where it is not the format's own. */
  readonly enforcer?: Enforcer;
  /** Decides on a text alone. */
  readonly accepts?: (text: string) => boolean;
  /** Decides on anything else, once every field has had its own `accepts`. */
  readonly holds?: (site: Site) => boolean;
  /** A number in place of the text breaks this constraint, and is no wrong type. */
  readonly coversNumbers?: boolean;
  /** The demand in words, for hovers and the reference. Markdown. */
  readonly summary?: string;
  /** The demand in JSON Schema, as far as that can say it. */
  readonly json?: JsonSchema;
  /** `text` is the string's value, or the source of any other value. */
  readonly explain: (text: string, site: Site, context: Context) => Explanation;
}

/** For a demand that the host does not check. */
export const specifiedOnly = (constraint: Constraint): Constraint => ({ ...constraint, enforcer: 'specification' });

/** A pattern can overflow the stack on megabytes of text. No host takes such a text as an id, a version or a name. */
export function meets({ accepts }: Constraint, text: string): boolean {
  try {
    return accepts?.(text) ?? true;
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}

/** A kind of name that one field declares and others refer to. */
export interface SymbolKind {
  readonly noun: string;
  readonly scope: 'manifest' | 'workspace';
  /** No two packages may declare the same one. */
  readonly isIdentity?: boolean;
  /** A package's other files may have it, as its format's `code` tells. */
  readonly isInCode?: boolean;
  /** An editor's search for symbols finds its declarations. */
  readonly isWorkspaceSymbol?: boolean;
  /** Why a name cannot be renamed, where it cannot: a sentence. */
  readonly whyFixed?: (name: string) => string | undefined;
  /** A sentence that says what data users lose by a rename. */
  readonly renameLoses?: string;
  /** Those that the host declares itself. */
  readonly builtIn?: readonly Choice[];
  /** Maps names that count as equal to one spelling. It is for a kind that is compared but never renamed. */
  readonly canonical?: (name: string) => string;
  /** For a field that declares it only in some manifests. */
  readonly isDeclaredAt?: (site: Site) => boolean;
  /** Whether another package has this name. It is for a kind that is not an identity but must still be unique. */
  readonly isTaken?: (name: string, site: Site, context: Context) => boolean;
  /** What a reference shows of the declaration at `site`. */
  readonly detail?: (site: Site) => string | undefined;
}

export interface SymbolUse {
  readonly kind: SymbolKind;
  readonly role: 'declaration' | 'reference';
  readonly name: string;
}

export interface FileMeaning {
  /** `file-missing` or `asset-missing`. */
  readonly rule: Rule;
  /** The consequence of a missing file, worded as the end of a sentence. */
  readonly consequence: string;
  /** The folder in the package that the path starts from. Where the first part of it is absent, nothing is looked for. */
  readonly folder?: string;
  /** For a field that may hold something other than a path. */
  readonly isPath?: (text: string) => boolean;
  /** Advice for a missing file, if the text suggests a likelier cause than a wrong path. */
  readonly advice?: (text: string) => string | undefined;
  /** The endings of files worth suggesting. */
  readonly extensions?: readonly string[];
  /** Suggestions start with `./`, unless the author has begun otherwise. */
  readonly dotted?: boolean;
  /** Endings that the host's tools add to a path by themselves. */
  readonly implied?: readonly string[];
  readonly content?: { readonly noun: string; readonly signature: readonly number[] };
  /** The text of a file that a fix creates. */
  readonly starter?: (site: Site, context: Context) => string;
}

/** A file of the package that a value names in the host's terms. Paths start at the package's folder. */
export interface InstalledFile {
  readonly path: string;
  /** The value for a file at another path. Undefined if the field cannot name one there. */
  spell(path: string): string | undefined;
}

export interface DefinitionRenaming {
  /** Every site that means the same definition. */
  readonly sites: readonly Site[];
  /** Gives the edits, or a sentence that says why it cannot. */
  changes(name: string): FileChange[] | string;
  /** Where the package's code has the name as text. */
  traces(): Trace[];
}

/** All that is known of a field beyond its type. Every feature derives from this. */
export interface Meaning {
  /** Markdown. */
  readonly doc: string;
  /** For a field that is specified, but that the host does not act on yet: a sentence that says so. Markdown. */
  readonly inert?: string;
  /** Who requires it, where that is not the format's enforcer. */
  readonly requiredBy?: Enforcer;
  /** For an object in a list: what a completion calls one. */
  readonly noun?: string;
  /** What the host assumes where the field is absent. */
  readonly default?: Scalar;
  /** The field that counts where this one is absent, if one does. */
  readonly fallback?: (site: Site) => Site | undefined;
  /** What a fix or a snippet fills in. */
  readonly sample?: Value | ((site: Site, context: Context) => Value | undefined);
  /** Keys that other ecosystems use for it. */
  readonly aliases?: readonly string[];
  /** Converts a value that is written as another ecosystem has it, such as npm's author string. It must lose nothing. */
  readonly convertForeignValue?: (written: Node) => Value | undefined;
  /**
   * For an object whose `name` or `url` is not the package's own. A `mode` changes how the package runs just by being there.
   */
  readonly blocksKeyMoves?: 'subject' | 'mode';
  readonly constraints?: readonly Constraint[];
  readonly choices?: readonly Choice[] | ((site: Site, context: Context) => readonly Choice[]);
  /** For a field of several types: the one that the fields beside it call for. */
  readonly expectedType?: (site: Site) => string | undefined;
  /** The choices are terms, of which a value may join several. */
  readonly isExpression?: boolean;
  /** What this value means, for a hover. Markdown. */
  readonly describe?: (text: string) => string | undefined;
  /** The field exists only while a sibling has one of these values. */
  readonly only?: { readonly sibling: string; readonly is: readonly string[] };
  /** Why an optional field is required in this object, where it is. */
  readonly needed?: (owner: Site) => string | undefined;
  /** Why this object should have an optional field, where it should. */
  readonly recommended?: (owner: Site, context: Context) => string | undefined;
  /** The rule that reports a repeated value. By default, the texts in a list must be unique. */
  readonly unique?: { readonly rule: Rule; readonly within: 'list' | 'manifest' };
  readonly declares?: SymbolKind;
  readonly refers?: { readonly kind: SymbolKind; readonly prefix?: string };
  readonly file?: FileMeaning;
  /** For a value that can name a file of the package in another way than by its relative path. */
  readonly installedFile?: (site: Site) => InstalledFile | undefined;
  /** Where a value that names something outside any manifest is defined. */
  readonly definition?: (site: Site, context: Context) => Location | undefined;
  /** How to rename such a value together with its definition, or a sentence that says why it cannot be. */
  readonly renaming?: (site: Site, context: Context) => DefinitionRenaming | string;
  /** For an object: what a change to each of its fields means for a release. */
  readonly releases?: ReadonlyMap<string, Release>;
  /** For a field that makes something run at install: a sentence that says what. A release reports that first. */
  readonly runsAtInstall?: (site: Site) => string;
  /** The package's own name or version. */
  readonly role?: 'name' | 'version';
  /** JSON Schema keywords for what `needed`, `recommended` and checks across fields demand. */
  readonly json?: JsonSchema;
}

const meanings = new WeakMap<z.core.$ZodType, Meaning>();

export function withMeaning<S extends Schema>(schema: S, meaning: Meaning): S {
  meanings.set(schema, meaning);
  return schema;
}

export const meaningOf = (schema: z.core.$ZodType): Meaning | undefined => meanings.get(schema);
