// Edits to a document that has no schema here, such as another tool's configuration.
import type { Document } from './document';
import type { TextEdit } from './text-edit';
import { type Node, nodeAt } from './tree';
import type { Value } from './value';

const nested = (path: readonly string[], value: Value): Value =>
  path.reduceRight<Value>((inner, key) => ({ [key]: inner }), value);

/** Gives the place at `path` under `node` a value, creating the objects on the way. No edits where something else is in the way. */
export function setAt(
  document: Document,
  node: Node | undefined,
  [key, ...rest]: readonly string[],
  value: Value,
): TextEdit[] {
  if (node && key === undefined) return document.write({ op: 'set', node, value });
  if (node?.type !== 'object' || key === undefined) return [];
  const next = nodeAt(node, key);
  if (next && (next.type !== 'null' || rest.length === 0)) return setAt(document, next, rest, value);
  const inner = nested(rest, value);
  return document.write(
    next
      ? { op: 'set', node: next, value: inner }
      : { op: 'insert', object: node, after: node.members.at(-1), key, value: inner },
  );
}

/** Adds an item to the list at `path` under `node`, which is created if need be. */
export function appendAt(
  document: Document,
  node: Node | undefined,
  path: readonly string[],
  value: Value,
): TextEdit[] {
  const array = nodeAt(node, ...path);
  if (array?.type === 'array') return document.write({ op: 'append', array, values: [value] });
  return array && array.type !== 'null' ? [] : setAt(document, node, path, [value]);
}
