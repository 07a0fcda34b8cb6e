import { remembered } from '../base/collections';
import type { Export, Reference } from '../libraries/javascript/module';
import type { ModuleGraph } from './graph';
import type { Script } from './script';

export interface Exported extends Export {
  readonly script: Script;
}

export interface Exports {
  readonly names: ReadonlyMap<string, Exported>;
  /** The specifiers of `export * from` that could not be followed. With any, or an unread script, every name may be exported. */
  readonly unfollowed: readonly (string | undefined)[];
}

// A chain of re-exports that is longer goes round in a circle.
const MAX_HOPS = 20;

const known = new WeakMap<Script, Exports>();

function gather(graph: ModuleGraph, entry: Script): Exports {
  const names = new Map<string, Exported>();
  const unfollowed: (string | undefined)[] = [];
  const scripts = new Set([entry]);
  for (const script of scripts) {
    if (!script.module) unfollowed.push(undefined);
    for (const [name, exported] of script.module?.exports ?? []) {
      if (!names.has(name) && (name !== 'default' || script === entry)) names.set(name, { ...exported, script });
    }
    for (const specifier of script.module?.reexports ?? []) {
      const next = graph.target(script, specifier);
      if (next) scripts.add(next);
      else unfollowed.push(specifier);
    }
  }
  return { names, unfollowed };
}

/** What a script exports, following `export * from`. */
export const exportsOf = (graph: ModuleGraph, script: Script): Exports =>
  remembered(known, script, () => gather(graph, script));

/** Where a reference ends once its imports are followed: at a path from the watched name, or at an export. */
export function follow(
  graph: ModuleGraph,
  script: Script,
  { from, path }: Reference,
  hops = 0,
): { path?: readonly string[]; exported?: Exported } {
  if (from === undefined) return { path };
  const [name = '', ...rest] = path;
  const target = graph.target(script, from);
  if (!target || hops > MAX_HOPS) return {};
  const { names, unfollowed } = exportsOf(graph, target);
  const exported = names.get(name);
  if (!exported) return unfollowed.includes(graph.dialect.watched) ? { path } : {};
  const { reference } = exported;
  if (reference) return follow(graph, exported.script, { ...reference, path: [...reference.path, ...rest] }, hops + 1);
  return rest.length === 0 ? { exported } : {};
}
