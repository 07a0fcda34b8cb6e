// The abstract values of the analysis. Each stands for all the values that an expression could have at run time.
import type { ApiPath } from '../api';
import type { Place } from '../modules/script';
import type { ObjectForm } from '../parse/lowering/operations';
import type { Text } from '../text';
import type { Slot, Stream } from './network';

/** A string. Of one that is only partly known, `prefix` and `suffix` are its known start and end. */
export interface TextValue extends Text {
  readonly kind: 'text';
  /** Where it is one quoted string. */
  readonly literal?: Place;
}

export interface Call {
  /** Of the callee. */
  readonly at: Place;
  readonly callee: Slot;
  readonly args: readonly (Place & { readonly slot: Slot })[];
  /** Any arguments may follow. */
  readonly hasSpread?: boolean;
  readonly isNew?: boolean;

  readonly result: Slot;
}

/** What makes an object a function. */
export interface Callable {
  /** The slots that its callers fill, such as its parameters. */
  readonly inputs: readonly Slot[];
  /** The slots that its callers see, such as its result. */
  readonly outputs: readonly Slot[];
  invoke(call: Call): void;
}

/** A value that is assigned to an object's member. Without a key, to any. */
export interface Store {
  readonly key: string | undefined;
  readonly from: Slot;
  /** It stands for what unknown code may add to an escaped object. Such code is assumed not to replace a member. */
  readonly isForeign?: boolean;
}

/** An object, a list, a class with its instances, a function, or a module's namespace. */
export interface ObjectValue {
  readonly kind: 'object';
  readonly form: ObjectForm | 'function' | 'module';
  readonly place: Place;
  readonly members: ReadonlyMap<string, Slot>;
  /** The objects that it inherits or copies its other members from, including a class's base. */
  readonly spreads: readonly Slot[];
  readonly stores: Stream<Store>;
  readonly callable?: Callable;
  /** For a class: the `this` of its methods, which its subclasses join. */
  readonly self?: Slot;
  /** For a module, whose members are known only once it is parsed. */
  readonly fillMember?: (key: string | undefined, to: Slot) => void;
}

/** A path into the watched API, such as `useWorkspace`, `()`, `storage`. */
export interface ApiValue {
  readonly kind: 'api';
  readonly path: ApiPath;
  /** Only its name suggests that it is the API. So a call of it counts as a use, but passing it on does not. */
  readonly isByShape?: boolean;
}

/** A part of JavaScript or of a library that `library/` describes, such as `Object` or `react.memo`. */
export interface LibraryValue {
  readonly kind: 'library';
  readonly name: string;
  /** For a method. */
  readonly receiver?: Value;
}

/** A value of which nothing is known, except perhaps where it comes from. */
export interface UnknownValue {
  readonly kind: 'unknown';
  readonly from?: 'package' | 'holder';
}

export type Value = TextValue | ObjectValue | ApiValue | LibraryValue | UnknownValue | { readonly kind: 'scalar' };

export const UNKNOWN: UnknownValue = { kind: 'unknown' };
/** What a package exports, and its members. It is the package's own, so it is not the API. */
export const FROM_PACKAGE: UnknownValue = { kind: 'unknown', from: 'package' };
/** Anything that comes from a library in `library/holders.ts`. It may be whatever the app gave to one of those. */
export const FROM_HOLDER: UnknownValue = { kind: 'unknown', from: 'holder' };
export const SCALAR_VALUE: Value = { kind: 'scalar' };

export const isCallable = (value: Value): boolean =>
  value.kind === 'api' || value.kind === 'library' || (value.kind === 'object' && value.callable !== undefined);
