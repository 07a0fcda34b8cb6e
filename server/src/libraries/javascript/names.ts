import type { AnyNode, Pattern } from 'acorn';

export function literalText(node: AnyNode | null | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral') return node.quasis[0]?.value.cooked ?? undefined;
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

export const keyText = (key: AnyNode, computed: boolean): string | undefined =>
  key.type === 'Identifier' && !computed ? key.name : literalText(key);

/** The names that a pattern binds, each with the keys that lead to it. */
export function bindings(
  pattern: Pattern | null,
  path: readonly string[] = [],
): { node: AnyNode; name: string; path: readonly string[] }[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [{ node: pattern, name: pattern.name, path }];
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) =>
        part.type === 'RestElement'
          ? bindings(part.argument, path)
          : bindings(part.value, [...path, keyText(part.key, part.computed) ?? '']),
      );
    case 'ArrayPattern':
      return pattern.elements.flatMap((element) => bindings(element, [...path, '']));
    case 'AssignmentPattern':
      return bindings(pattern.left, path);
    case 'RestElement':
      return bindings(pattern.argument, path);
    default:
      return [];
  }
}

export function declared(node: AnyNode | null | undefined): { node: AnyNode; name: string }[] {
  if (node?.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => bindings(id));
  if (node?.type === 'ExportNamedDeclaration' || node?.type === 'ExportDefaultDeclaration') {
    return declared(node.declaration);
  }
  if (node?.type === 'ImportDeclaration') {
    return node.specifiers.map(({ local }) => ({ node: local, name: local.name }));
  }
  const id = (node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration') && node.id;
  return id ? [{ node: id, name: id.name }] : [];
}
