import { getOrCreate } from '../../base/collections';
import type { Api, ApiPath } from '../api';
import type { Edge, ModuleGraph } from '../modules/graph';
import { splitSpecifier } from '../modules/resolution/workspaces';
import type { Place, Script } from '../modules/script';
import type { Register } from '../parse/lowering/operations';
import type { Reaction } from '../parse/lowering/program';
import type { Module } from '../parse/module';
import { Network, Slot } from './network';
import { Registers } from './registers';
import { type ApiValue, type ObjectValue, UNKNOWN, type Value } from './values';

const MAX_PATH = 6;
const GLOBAL_OBJECTS = ['globalThis', 'window', 'self'];

/** A place where the watched API is called, or goes to code that is not followed. */
export interface Contact extends Place {
  readonly path: ApiPath;
  readonly how: 'called' | 'handed on';
  /** The first argument of a call that only reads it. */
  readonly argument?: Place & { readonly slot: Slot };
}

/** What the analysis does when a value reaches an operation, and when a slot has no room for one. */
interface Handlers {
  react(frame: Registers, reaction: Reaction, value: Value): void;
  overflow(flow: Flow, value: Value): void;
}

/** The state of one analysis: where each value of the parsed scripts may go. */
export class Flow {
  readonly network: Network;
  readonly contacts: Contact[] = [];
  /** Where each value is first put to a use that is not followed. */
  readonly escaped = new Map<Value, Place>();
  /** The scripts that would have to be parsed to know more. */
  readonly wanted = new Set<Script>();

  /** The objects that are assigned to. */
  readonly altered = new Set<Value>();
  readonly frames = new Map<Script, Registers>();
  readonly #reads = new Map<Value, Map<string | undefined, { slot: Slot; isFilled: boolean }>>();
  readonly #added = new Map<ObjectValue, Slot>();
  readonly #interned = new Map<string, Value>();

  constructor(
    readonly graph: ModuleGraph,
    readonly modules: ReadonlyMap<Script, Module>,
    readonly api: Api,
    readonly handlers: Handlers,
  ) {
    this.network = new Network((value) => handlers.overflow(this, value));
    for (const [script, { program }] of modules) this.frames.set(script, new Registers(this, script, program));
  }

  /** It stays empty where the script is not parsed. */
  slot(script: Script, register: Register): Slot {
    return this.frames.get(script)?.slot(register) ?? new Slot();
  }

  /** What reading a member gives, or without `key`, reading any. */
  read(value: Value, key: string | undefined): { slot: Slot; isFilled: boolean } {
    const reads = getOrCreate(this.#reads, value, () => new Map<typeof key, { slot: Slot; isFilled: boolean }>());
    return getOrCreate(reads, key, () => ({ slot: new Slot(), isFilled: false }));
  }

  /** What an object's other members hold: nothing, until code that is not followed may have added one. */
  addedTo(object: ObjectValue): Slot {
    return getOrCreate(this.#added, object, () => new Slot());
  }

  apiAt(written: ApiPath): Value {
    const path = written.length > MAX_PATH ? undefined : this.api.canonical(written);
    return path
      ? getOrCreate(this.#interned, `api\0${path.join('\0')}`, () => ({
          kind: 'api',
          path,
          purpose: this.api.purposeOf(path),
          below: new Map(),
        }))
      : UNKNOWN;
  }

  apiBelow({ path, below }: ApiValue, key: string): Value {
    return getOrCreate(below, key, () => this.apiAt([...path, key]));
  }

  builtIn(name: string): Value {
    return getOrCreate(this.#interned, name, () => ({ kind: 'built-in', name }));
  }

  global(name: string): Value {
    if (this.api.globals.includes(name)) return this.apiAt([]);
    return GLOBAL_OBJECTS.includes(name)
      ? this.builtIn('globalThis')
      : name === 'Object'
        ? this.builtIn(name)
        : UNKNOWN;
  }

  ofScript(kind: 'namespace' | 'unparsed', script: Script): Value {
    return getOrCreate(this.#interned, `${kind}\0${script.path}`, () => ({ kind, script }));
  }

  /** What `import * as` gives. */
  namespaceOf({ to, specifier }: Edge): Value {
    if (to) return this.ofScript('namespace', to);
    if (this.api.packages.includes(splitSpecifier(specifier).name)) return this.apiAt([]);
    return specifier === 'react' ? this.builtIn('React') : UNKNOWN;
  }
}
