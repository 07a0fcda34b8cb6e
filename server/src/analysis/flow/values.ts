import type { Api, ApiPath } from '../api';
import type { Place, Script } from '../modules/script';
import type { ObjectForm, Register } from '../parse/lowering/operations';
import type { Text } from '../text';
import type { Slot } from './network';
import type { Registers } from './registers';

// What an expression may hold. Each stands for all the values that the running code could have there.

/** A string. Of one that is only partly known, `prefix` and `suffix` are its known start and end. */
export interface TextValue extends Text {
  readonly kind: 'text';
  /** Where it is one quoted string. */
  readonly literal?: Place;
}

export interface ObjectValue {
  readonly kind: 'object';
  readonly form: ObjectForm;
  readonly place: Place;
  readonly members: ReadonlyMap<string, Slot>;
  readonly spreads: readonly Slot[];
}

export interface FunctionValue {
  readonly kind: 'function';
  readonly frame: Registers;
  readonly parameters: readonly Register[];
  readonly result: Register;
}

/** A way into the watched API, such as `useWorkspace`, `()`, `storage`. */
export interface ApiValue {
  readonly kind: 'api';
  readonly path: ApiPath;
  /** What a call of it reads its first argument for. */
  readonly purpose: ReturnType<Api['purposeOf']>;
  /** The values of its members, as far as they were asked for. */
  readonly below: Map<string, Value>;
}

/** A part of JavaScript or of React that is understood, such as `Object.freeze`. */
export interface BuiltIn {
  readonly kind: 'built-in';
  readonly name: string;
  /** For a method. */
  readonly receiver?: Value;
}

export type Value =
  | TextValue
  | ObjectValue
  | FunctionValue
  | ApiValue
  | BuiltIn
  | { readonly kind: 'namespace'; readonly script: Script }
  /** It comes from a script that is not parsed yet, and would be known if that were. */
  | { readonly kind: 'unparsed'; readonly script: Script }
  | { readonly kind: 'scalar' }
  | { readonly kind: 'unknown' };

export const UNKNOWN: Value = { kind: 'unknown' };
export const SCALAR_VALUE: Value = { kind: 'scalar' };
