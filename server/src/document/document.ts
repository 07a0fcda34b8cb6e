import type { TextEdit } from './text-edit';
import type { ArrayNode, ContainerNode, Key, Member, Node, ObjectNode, Span } from './tree';
import type { Marker, Value, Verbatim } from './value';

export interface Repair {
  /** It drops what the author wrote. */
  readonly kind?: 'removal';
  readonly title: string;
  readonly edits: TextEdit[];
  /** The text can have meant nothing else, and nothing is lost. */
  readonly safe?: boolean;
}

export interface SyntaxProblem {
  readonly span: Span;
  readonly message: string;
  readonly repair?: Repair;
  /** For text that can have meant something else as well. */
  readonly alternative?: Repair;
  /** The rest of the text can be read with certainty, although the repair is not safe. */
  readonly isHarmless?: boolean;
  /** Where another parser may report the same mistake. */
  readonly reach?: Span;
  /** The language ids for which VS Code's own JSON support reports it. */
  readonly nativeIn?: readonly string[];
}

/** Whether the text around a problem was read as its author meant it, with no guess. */
export const isUnderstood = ({ repair, isHarmless }: SyntaxProblem): boolean => isHarmless ?? repair?.safe ?? false;

export interface RepeatedKey {
  readonly path: readonly Key[];
  readonly object: ObjectNode;
  readonly first: Member;
  readonly repeat: Member;
  /** Of `repeat` among the members. */
  readonly index: number;
}

/** A change to the tree. The document turns it into the smallest change to the text. */
export type Edit =
  | { readonly op: 'set'; readonly node: Node; readonly value: Value }
  | { readonly op: 'rename'; readonly member: Member; readonly key: string }
  | InsertEdit
  | EncloseEdit
  /** At the end, unless `index` says where. */
  | { readonly op: 'append'; readonly array: ArrayNode; readonly values: readonly Value[]; readonly index?: number }
  | { readonly op: 'remove'; readonly parent: ContainerNode; readonly index: number }
  | { readonly op: 'splice'; readonly edits: readonly TextEdit[] };

export interface InsertEdit {
  readonly op: 'insert';
  readonly object: ObjectNode;
  /** The member to follow. Without one, the new member goes first. */
  readonly after: Member | undefined;
  readonly key: string;
  readonly value: Value;
}

/** Makes members the start of a new top-level object, where the syntax can do so without moving them. */
export interface EncloseEdit {
  readonly op: 'enclose';
  readonly object: ObjectNode;
  readonly first: Member;
  /** Those that may go with it. */
  readonly members: readonly Member[];
  readonly key: string;
}

/** What accepting a completion writes over the cursor's span, and what it needs elsewhere. */
export interface Insertion {
  readonly text: string;
  readonly extraEdits: readonly TextEdit[];
}

export interface KeyCursor {
  readonly at: 'key';
  readonly span: Span;
  readonly owner: ObjectNode;
  /** The member whose key is being typed. */
  readonly member: Member | undefined;
  /** Nothing, where the syntax does not allow such a value here. */
  write(key: string, value: Value, mark: Marker): Insertion | undefined;
}

export interface ValueCursor {
  readonly at: 'value';
  readonly span: Span;
  readonly parent: ContainerNode;
  /** For a list item that is not there yet, an index past the end. */
  readonly key: Key;
  write(value: Value, mark: Marker): Insertion;
}

export type Cursor = KeyCursor | ValueCursor;

export interface Document {
  readonly text: string;
  /** Absent only if the text holds no value at all. */
  readonly root: Node | undefined;
  readonly problems: readonly SyntaxProblem[];
  /** The problems are merge conflicts, and the tree is of their first sides. */
  readonly hasConflicts?: boolean;
  readonly comments: readonly Span[];
  readonly repeatedKeys: readonly RepeatedKey[];
  /** Where the nesting first passes the limit. The tree is then used only to detect the format. */
  readonly tooDeep: Span | undefined;
  /** The place that stands for the whole document in a finding. */
  readonly head: Span;
  write(edit: Edit): TextEdit[];
  /** A member's value as written, where it is one piece of text. */
  copy(member: Member): Verbatim | undefined;
  cursorsAt(offset: number): Cursor[];
}

export interface Syntax {
  readonly name: string;
  /** What this syntax calls a set of keys, with its article. */
  readonly objectNoun: string;
  readonly hasComments: boolean;
  /** Editors bring their own outline and folding for it. */
  readonly hasNativeOutline: boolean;
  parse(text: string): Document;
  /** A shorter text with the same top-level keys, for detecting the format of a large file. */
  skim(text: string): string;
  print(value: Value, mark?: Marker): string;
  /** For a valid text, where editors bring no formatter. `unit` is one level of indentation. */
  readonly layOut?: (text: string, unit: string) => TextEdit[];
}
