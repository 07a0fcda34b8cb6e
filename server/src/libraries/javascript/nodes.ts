// What acorn's tree needs beyond its own types, which know neither TypeScript nor JSX.
import type { AnyNode, Pattern } from 'acorn';
import { COMPUTED, type Literal } from './module';

const isNode = (value: unknown): value is AnyNode => typeof value === 'object' && value !== null && 'type' in value;

const TYPE_KEYS = new Set(['typeAnnotation', 'typeParameters', 'typeArguments', 'returnType', 'implements', 'loc']);
const ONLY_TYPES = new Set([
  'TSInterfaceDeclaration',
  'TSTypeAliasDeclaration',
  'TSDeclareFunction',
  'TSDeclareMethod',
]);
const WRAPPERS = new Set([
  'ChainExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
]);

/** It is gone once the types are stripped. */
export const isOnlyType = (node: AnyNode): boolean =>
  ONLY_TYPES.has(node.type) ||
  ('importKind' in node && node.importKind === 'type') ||
  ('exportKind' in node && node.exportKind === 'type') ||
  ('declare' in node && node.declare === true);

/** Calls `visit` for each child that is there when the code runs. */
export function forEachChild(node: AnyNode, visit: (child: AnyNode, key: string) => void): void {
  for (const key in node) {
    const value: unknown = Reflect.get(node, key);
    if (typeof value !== 'object' || TYPE_KEYS.has(key)) continue;
    if (Array.isArray(value)) {
      for (const item of value) if (isNode(item) && !isOnlyType(item)) visit(item, key);
    } else if (isNode(value) && !isOnlyType(value)) visit(value, key);
  }
}

/** It has the value of the expression inside it, as `a!` and `a as B` have. */
export const isWrapper = (node: AnyNode): boolean => WRAPPERS.has(node.type);

export const unwrapped = (node: AnyNode): AnyNode =>
  isWrapper(node) && 'expression' in node && isNode(node.expression) ? unwrapped(node.expression) : node;

export function literalOf(node: AnyNode | null | undefined): Literal | undefined {
  const isPlainTemplate = node?.type === 'TemplateLiteral' && node.expressions.length === 0;
  const text = isPlainTemplate ? node.quasis[0]?.value.cooked : node?.type === 'Literal' && node.value;
  return node && typeof text === 'string' ? { text, start: node.start, end: node.end } : undefined;
}

export const keyOf = (key: AnyNode, computed: boolean): string =>
  key.type === 'Identifier' && !computed ? key.name : (literalOf(key)?.text ?? COMPUTED);

/** The names that a pattern binds, each with the keys that lead to it. */
export function namesIn(
  pattern: Pattern | null,
  path: readonly string[] = [],
): { node: AnyNode; name: string; path: readonly string[] }[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [{ node: pattern, name: pattern.name, path }];
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) =>
        part.type === 'RestElement'
          ? namesIn(part.argument, path)
          : namesIn(part.value, [...path, keyOf(part.key, part.computed)]),
      );
    case 'ArrayPattern':
      return pattern.elements.flatMap((element) => namesIn(element, [...path, COMPUTED]));
    case 'AssignmentPattern':
      return namesIn(pattern.left, path);
    case 'RestElement':
      return namesIn(pattern.argument, path);
    default:
      // TypeScript's `constructor(private name)`.
      return pattern && typeof pattern === 'object' && 'parameter' in pattern && isPattern(pattern.parameter)
        ? namesIn(pattern.parameter)
        : [];
  }
}

const isPattern = (value: unknown): value is Pattern =>
  isNode(value) && ['Identifier', 'AssignmentPattern'].includes(value.type);
