import { groupBy } from './collections';

export type Graph = ReadonlyMap<string, ReadonlySet<string>>;

/** Repeatedly drops the nodes that have no incoming edge. */
function withoutSources(nodes: ReadonlySet<string>, edges: readonly (readonly [string, string])[]): Set<string> {
  const inside = edges.filter(([from, to]) => nodes.has(from) && nodes.has(to));
  const leaving = groupBy(inside, ([from]) => from);
  const entering = new Map(
    Array.from(
      groupBy(inside, ([, to]) => to),
      ([node, each]) => [node, each.length],
    ),
  );
  const dropped = new Set([...nodes].filter((node) => !entering.has(node)));
  for (const node of dropped) {
    for (const [, to] of leaving.get(node) ?? []) {
      entering.set(to, (entering.get(to) ?? 0) - 1);
      if (entering.get(to) === 0) dropped.add(to);
    }
  }
  return new Set([...nodes].filter((node) => !dropped.has(node)));
}

/** The nodes that lie on a cycle, or on a way from one cycle to another. */
export function withoutLooseEnds(graph: Graph): Set<string> {
  const edges = [...graph].flatMap(([from, targets]) => Array.from(targets, (to) => [from, to] as const));
  const reversed = edges.map(([from, to]) => [to, from] as const);
  return withoutSources(withoutSources(new Set(graph.keys()), edges), reversed);
}
