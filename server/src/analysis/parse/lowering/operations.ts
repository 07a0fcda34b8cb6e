import type { Span } from '../../../document/tree';

// A script as a flat list of the ways in which its values flow. Their order, and all conditions, are left out.

/** The number of a place that holds values: a variable, or an expression's result. */
export type Register = number;

// The registers that every script starts with.
export const ANY_VALUE: Register = 0;
export const NO_VALUE: Register = 1;
/** A number, a boolean or a regular expression. */
export const SCALAR: Register = 2;
export const FIRST_FREE: Register = 3;

/** As the key of a member: what a function returns. */
export const CALL = '()';

/** `rest` is what `{ a, ...rest }` leaves: its members are the keys that it lacks. */
export type ObjectForm = 'object' | 'array' | 'class' | 'rest' | 'type';

/** Written out, or computed. */
export type MemberKey = string | Register;

export interface Argument extends Span {
  readonly value: Register;
}

/** Each stands for the syntax at its span. */
export type Operation = Span &
  (
    | { op: 'string'; to: Register; text: string; isQuoted: boolean }
    | { op: 'join'; to: Register; left: Register; right: Register }
    | { op: 'object'; to: Register; form: ObjectForm; members: Map<string, Register>; spreads: Register[] }
    /** `self` is the `this` of its methods, and `base` its `super`. */
    | {
        op: 'class';
        to: Register;
        members: Map<string, Register>;
        spreads: Register[];
        self: Register;
        base: Register;
        superclass: Register;
      }
    /** With `hasRest`, it may read arguments that have no parameter of their own. */
    | { op: 'function'; to: Register; parameters: Register[]; hasRest: boolean; result: Register }
    | { op: 'import'; to: Register; specifier: string }
    | { op: 'global'; to: Register; name: string }
    | { op: 'copy'; to: Register; from: Register }
    /** A type adds only one fact to a value: which part of the watched API it is. */
    | { op: 'annotate'; to: Register; from: Register }
    | { op: 'member'; to: Register; object: Register; key: MemberKey }
    | { op: 'store'; object: Register; key: MemberKey; from: Register }
    /** Its span is the callee's. With `hasSpread`, any arguments may follow. */
    | { op: 'call'; to: Register; callee: Register; args: Argument[]; hasSpread: boolean; isNew: boolean }
    /** The value goes where it cannot be followed. */
    | { op: 'escape'; from: Register }
    | { op: 'compare'; from: Register }
  );

export type OperationOf<Op> = Operation & { op: Op };
