// Which scripts are loaded at run time, and which are imported only for their types.
import { type Steps, stepThrough } from '../../engine/steps';
import type { Module } from '../parse/module';
import { type Edge, isDeclarationFile, ModuleGraph } from './graph';
import type { Script } from './script';

export const loadsCode = ({ isErased, to }: Edge): boolean => !isErased && !isDeclarationFile(to?.path ?? '');

/** For each script that is reached, the first import that leads to it. Undefined for an entry point. */
function shortestWays(graph: ModuleGraph, erased: ReadonlySet<Edge>): Map<Script, Edge | undefined> {
  const ways = new Map<Script, Edge | undefined>(graph.entries.map((entry) => [entry, undefined]));
  for (const script of ways.keys()) {
    for (const edge of graph.edgesOf(script)) {
      if (edge.to && !ways.has(edge.to) && loadsCode(edge) && !erased.has(edge)) ways.set(edge.to, edge);
    }
  }
  return ways;
}

/**
 * Only parsing a script shows that a plain import is of types alone. So the answer is exact for the `relevant` scripts,
 * to each of which one way is parsed, and may count others that do not run.
 */
export function* findRunning(
  graph: ModuleGraph,
  relevant: ReadonlySet<Script>,
  parse: (script: Script) => Module | undefined,
): Steps<Set<Script>> {
  const isErased = ({ script, start }: Edge): boolean =>
    parse(script)?.imports.some((each) => each.start === start && each.isErased) === true;
  for (const erased = new Set<Edge>(); ;) {
    const ways = shortestWays(graph, erased);
    const edges = new Set(Array.from(relevant, (script) => ways.get(script) ?? []).flat());
    for (const { script } of edges) {
      const earlier = ways.get(script);
      if (earlier) edges.add(earlier);
    }
    const found = (yield* stepThrough([...edges], (edge) => (isErased(edge) ? edge : []))).flat();
    if (found.length === 0) return new Set(ways.keys());
    for (const edge of found) erased.add(edge);
  }
}
