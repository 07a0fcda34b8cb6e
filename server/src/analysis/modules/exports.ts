import type { Export, Module } from '../parse/module';
import type { Edge, ModuleGraph } from './graph';
import type { Place, Script } from './script';

/** The scripts whose exports a script has through `export *`, itself first. */
export const starredBy = (graph: ModuleGraph, script: Script): Set<Script> =>
  graph.reachedFrom([script], ({ kind }) => kind === 'star');

export interface Exported extends Place, Export {}

/** Where a name is exported, or why that is unknown. Both are absent if the script has no such export. */
export interface ExportSearch {
  readonly found?: Exported;
  /** Those that may export it, and were not parsed. */
  readonly unparsed: readonly Script[];
  /** Each `export *` that leads to no script. */
  readonly unfollowed: readonly Edge[];
}

export function findExport(
  graph: ModuleGraph,
  modules: Pick<ReadonlyMap<Script, Module>, 'get'>,
  entry: Script,
  name: string,
): ExportSearch {
  const [unparsed, unfollowed]: [Script[], Edge[]] = [[], []];
  const scripts = new Set([entry]);
  for (const script of scripts) {
    const module = modules.get(script);
    const found = module?.exports.get(name);
    if (found) return { found: { ...found, script }, unparsed: [], unfollowed: [] };
    if (!module && (script === entry || !script.isRead || script.text.includes(name))) unparsed.push(script);
    for (const edge of name === 'default' ? [] : graph.edgesOf(script)) {
      if (edge.kind !== 'star') continue;
      if (edge.to) scripts.add(edge.to);
      else unfollowed.push(edge);
    }
  }
  return { unparsed, unfollowed };
}

/** All that a script is known to export. */
export function exportsOf(
  graph: ModuleGraph,
  modules: ReadonlyMap<Script, Module>,
  entry: Script,
): Map<string, Exported> {
  const names = new Map<string, Exported>();
  for (const script of starredBy(graph, entry)) {
    for (const [name, exported] of modules.get(script)?.exports ?? []) {
      if (!names.has(name) && (name !== 'default' || script === entry)) names.set(name, { ...exported, script });
    }
  }
  return names;
}
