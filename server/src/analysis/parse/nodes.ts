import type { AnyNode } from 'acorn';

const isNode = (value: unknown): value is AnyNode => typeof value === 'object' && value !== null && 'type' in value;

const TYPE_KEYS = new Set(['typeAnnotation', 'typeParameters', 'typeArguments', 'returnType', 'implements']);

export function forEachChild(node: AnyNode, visit: (child: AnyNode, key: string) => unknown, withTypes = false): void {
  for (const key in node) {
    const value: unknown = Reflect.get(node, key);
    if (typeof value !== 'object' || (!withTypes && TYPE_KEYS.has(key))) continue;
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item)) visit(item, key);
    } else if (isNode(value)) visit(value, key);
  }
}

export const isNamed = (node: AnyNode, name: string): boolean => node.type === 'Identifier' && node.name === name;

/** The text of a string, or of a template that has no holes. */
export function stringOf(node: AnyNode): string | undefined {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  const isPlainTemplate = node.type === 'TemplateLiteral' && node.expressions.length === 0;
  return (isPlainTemplate ? node.quasis[0]?.value.cooked : undefined) ?? undefined;
}

/** The key of a member, where it is written out. */
export function writtenKey(node: AnyNode, isComputed = false): string | undefined {
  if (node.type === 'PrivateIdentifier') return `#${node.name}`;
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return isComputed ? undefined : node.name;
  return node.type === 'Literal' ? String(node.value) : stringOf(node);
}
