import type { Member, Node, ObjectNode, Span } from '../tree';

export interface Name extends Span {
  readonly name: string;
}

/** One part of a dotted key, with what it names in the tree. */
export interface KeyPart extends Name {
  readonly owner: ObjectNode;
  /** Absent for a part that is not typed yet. */
  readonly member: Member | undefined;
}

export interface Header extends Span {
  readonly kind: 'header';
  readonly keys: readonly KeyPart[];
  /** The table that the pairs below it go into. */
  readonly table: ObjectNode;
}

export interface Pair extends Span {
  readonly kind: 'pair';
  readonly keys: readonly KeyPart[];
  /** The root, the section's table or the inline table that it is written in. */
  readonly table: ObjectNode;
  readonly isInline: boolean;
  /** The offset after its `=`. */
  readonly afterEquals: number | undefined;
  readonly value: Node;
}

/** A table may be spread over many statements, so edits work on these and not on the tree's spans. */
export type Statement = Header | Pair;

export interface ParsedToml {
  readonly text: string;
  readonly root: ObjectNode;
  /** In order of position, those in inline tables too. */
  readonly statements: readonly Statement[];
  readonly inlineTables: ReadonlySet<Node>;
}

export const pairsIn = ({ statements }: ParsedToml, table: ObjectNode): Pair[] =>
  statements.filter((statement): statement is Pair => statement.kind === 'pair' && statement.table === table);

export const mentions = (statement: Statement, member: Member | undefined): boolean =>
  member !== undefined && statement.keys.some((key) => key.member === member);
