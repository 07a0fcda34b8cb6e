/** A tree as plain data. A broken value is `undefined`. */
export function plain(node) {
  if (node?.type === 'object') return Object.fromEntries(node.members.map(({ key, value }) => [key, plain(value)]));
  return node?.type === 'array' ? node.items.map(plain) : node?.value;
}

export function* nodesOf(node) {
  if (node) yield node;
  for (const child of node?.items ?? node?.members?.map(({ value }) => value) ?? []) yield* nodesOf(child);
}
