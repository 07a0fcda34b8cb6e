// A model describes a built-in or library function by saying where its arguments flow.
import { Slot } from '../network';

/** The operations that a model can use to describe one call. */
export interface CallKit {
  readonly args: readonly Slot[];
  /** For a method. */
  readonly receiver: Slot;
  /** A value of which nothing is known. */
  readonly unknown: Slot;
  /** Empty for an argument that is not given. */
  readonly arg: (index: number) => Slot;
  /** A new variable that may hold any of these. */
  readonly union: (...sources: Slot[]) => Slot;
  readonly assign: (variable: Slot, from: Slot) => undefined;
  /** Without a key, any member. */
  readonly read: (object: Slot, key?: string) => Slot;
  readonly write: (object: Slot, key: string | undefined, from: Slot) => undefined;
  readonly call: (callee: Slot, ...args: Slot[]) => Slot;
  /** Those of its values that are not functions. */
  readonly data: (slot: Slot) => Slot;
  /** For an argument that may be a value or a function that gives one, as React's `setState` takes. */
  readonly valueOrResult: (argument: Slot, ...args: Slot[]) => Slot;

  readonly object: (members: Members, spreads?: readonly Slot[]) => Slot;
  readonly list: (...items: Slot[]) => Slot;
  readonly closure: (captures: Captures, model: Model, members?: Members) => Slot;
}

export type Members = Readonly<Record<string, Slot>>;

/** The variables that a function's model uses from outside it. */
export interface Captures {
  /** Those whose values it gives out or calls. */
  readonly reads?: readonly Slot[];
  /** Those that it assigns to. */
  readonly writes?: readonly Slot[];
}

/** Gives the call's result, or nothing where that is unknown. An argument that it does not use goes nowhere. */
export type Model = (kit: CallKit) => Slot | undefined;

export type Models = Readonly<Record<string, Model>>;

export const firstArgument: Model = ({ arg }) => arg(0);

export const ignoresArguments: Model = () => undefined;

/** The same model under several names, which are separated by white space. */
export const alike = (names: string, model: Model): Models =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, model]));

export const under = (prefix: string, models: Models): Models =>
  Object.fromEntries(Object.entries(models).map(([name, model]) => [prefix + name, model]));
