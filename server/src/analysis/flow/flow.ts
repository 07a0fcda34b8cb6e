import { getOrCreate } from '../../base/collections';
import type { Api, ApiPath } from '../api';
import type { ModuleGraph } from '../modules/graph';
import type { Place, Script } from '../modules/script';
import type { Operation, Register } from '../parse/lowering/operations';
import type { Module } from '../parse/module';
import { isInLibrary } from './library';
import { GLOBAL_OBJECT } from './library/javascript';
import { Network, Slot } from './network';
import { type Call, type Callable, type ObjectValue, UNKNOWN, type Value } from './values';

const GLOBAL_OBJECT_NAMES = [GLOBAL_OBJECT, 'window', 'self'];

/** A place where the watched API is called, or goes to code that is not followed. */
export interface Contact extends Place {
  readonly path: ApiPath;
  readonly how: 'called' | 'handed on';
  readonly call?: Call;
  readonly isByShape?: boolean;
  /** The first argument of a call that only reads it. */
  readonly argument?: Place & { readonly slot: Slot };
}

/** A script's slots, which the analysis has once the script is parsed. */
export interface LoadedScript {
  readonly script: Script;
  readonly module: Module;
  readonly slot: (register: Register) => Slot;
  /** Includes an operation in the analysis, even if no value has reached it and nothing needs its result. */
  activate(operation: Operation): void;
}

/** The state of one analysis. */
export class Flow {
  readonly network: Network;
  readonly contacts: Contact[] = [];
  /** Where each value is first put to a use that is not followed. Complete for the tracked ones. */
  readonly escaped = new Map<Value, Place>();
  /** The objects that were given to a state library (a holder), and those that were given to other unfollowed code. */
  readonly escapedTo = { holder: new Set<Value>(), other: new Set<Value>() };
  /** Whether the API was given to a state library from `library/holders.ts`. */
  isApiHeld = false;
  /** The strings that a condition tests. */
  readonly compared = new Set<Value>();
  /** The strings that may be cut into parts. */
  readonly dissected = new Set<Value>();
  /** How many calls each of the app's functions has. */
  readonly callCounts = new Map<Callable, number>();
  /** The scripts that were asked for, each with its slots unless it does not parse. */
  readonly loaded = new Map<Script, LoadedScript | undefined>();
  /** The scripts that are still to be parsed, and what waits for each. */
  readonly unloaded = new Map<Script, (() => void)[]>();
  /** What reading each member gives. The key `undefined` stands for any member. */
  readonly reads = new Map<Value | Slot, Map<string | undefined, Slot>>();
  readonly namespaces = new Map<Script, ObjectValue>();
  /** The API's React contexts, by their names. */
  readonly contexts = new Map<string, Slot>();
  readonly #named = new Map<string, Value>();

  constructor(
    readonly graph: ModuleGraph,
    readonly api: Api,
    onOverflow: (flow: Flow, value: Value) => void,
  ) {
    this.network = new Network((value) => onOverflow(this, value));
  }

  /** Queues a script for parsing, and then calls `use`. The argument is undefined if the script does not parse. */
  load(script: Script, use: (loaded: LoadedScript | undefined) => void): void {
    const task = (): void => use(this.loaded.get(script));
    if (this.loaded.has(script)) this.network.later(task);
    else getOrCreate(this.unloaded, script, () => []).push(task);
  }

  apiAt(written: ApiPath, isByShape = false): Value {
    const path = this.api.canonical(written);
    const key = JSON.stringify([path, isByShape]);
    return path ? getOrCreate(this.#named, key, () => ({ kind: 'api', path, isByShape })) : UNKNOWN;
  }

  /** Unknown, unless the library's table has that name. */
  libraryValue(name: string): Value {
    return isInLibrary(name) ? getOrCreate(this.#named, name, () => ({ kind: 'library', name })) : UNKNOWN;
  }

  global(name: string): Value {
    if (this.api.globals.includes(name)) return this.apiAt([]);
    if (this.api.types?.includes(name)) return this.apiAt([name]);
    return this.libraryValue(GLOBAL_OBJECT_NAMES.includes(name) ? GLOBAL_OBJECT : `${GLOBAL_OBJECT}.${name}`);
  }
}
