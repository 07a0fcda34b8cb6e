// Types are lowered like values, so that an imported or aliased one is found in the same way.
import type { AnyNode, NodeOf, TypeArguments } from 'acorn';
import type { Span } from '../../../document/tree';
import { forEachChild, stringOf, writtenKey } from '../nodes';
import { imported } from './imports';
import type { Lowering } from './lowering';
import { CALL, FIRST_FREE, NO_VALUE, type Register } from './operations';

// Utility types whose result has the members of their first argument, or some of them.
const TRANSPARENT = new Set([
  'NonNullable',
  'Omit',
  'Partial',
  'Pick',
  'Promise',
  'PropsWithChildren',
  'Readonly',
  'Required',
]);
const COMPONENTS = new Set(['FC', 'FunctionComponent']);

type Reference = NodeOf<'TSTypeReference', { typeName: AnyNode; typeArguments?: TypeArguments }>;

const lastName = ({ typeName }: Reference): string =>
  writtenKey(typeName.type === 'TSQualifiedName' ? typeName.right : typeName) ?? '';

/** For the parts of a type that are not lowered. */
export function noteTypeNames(lowering: Lowering, type: AnyNode): void {
  if (type.type === 'Identifier') lowering.typeNames.add(type.name);
  forEachChild(type, (child) => noteTypeNames(lowering, child), true);
}

export function objectType(
  lowering: Lowering,
  parts: readonly AnyNode[],
  bases: readonly AnyNode[],
  at: Span,
): Register {
  const members = new Map<string, Register>();
  for (const part of parts) {
    const key = part.type === 'TSPropertySignature' ? writtenKey(part.key, part.computed) : undefined;
    const type = key === undefined ? NO_VALUE : lowerType(lowering, part.typeAnnotation);
    if (key !== undefined && type !== NO_VALUE) members.set(key, type);
  }
  const spreads = bases.map((base) => lowerType(lowering, base));
  return members.size + spreads.length > 0 ? lowering.object('type', members, spreads, at) : NO_VALUE;
}

function referenced(lowering: Lowering, node: Reference): Register {
  const [name, first] = [lastName(node), node.typeArguments?.params[0]];
  if (name === 'const') return NO_VALUE;
  if (node.typeArguments) noteTypeNames(lowering, node.typeArguments);
  if (TRANSPARENT.has(name)) return lowerType(lowering, first);
  if (name === 'ReturnType') return lowering.member(lowerType(lowering, first), CALL, node);
  return lowerType(lowering, node.typeName);
}

/** The `A.B` of `import('a').A.B`. */
function qualified(lowering: Lowering, namespace: Register, name: AnyNode | undefined): Register {
  if (name?.type === 'TSQualifiedName') {
    return lowering.member(qualified(lowering, namespace, name.left), name.right.name, name);
  }
  return name?.type === 'Identifier' ? lowering.member(namespace, name.name, name) : namespace;
}

export function lowerType(lowering: Lowering, node: AnyNode | undefined): Register {
  switch (node?.type) {
    case 'Identifier':
      lowering.typeNames.add(node.name);
      return lowering.variable(node.name, node);
    case 'TSQualifiedName':
      return lowering.member(lowerType(lowering, node.left), node.right.name, node);
    case 'TSTypeReference':
      return referenced(lowering, node);
    case 'TSTypeAnnotation':
    case 'TSParenthesizedType':
      return lowerType(lowering, node.typeAnnotation);
    case 'TSExpressionWithTypeArguments':
      return lowerType(lowering, node.expression);
    case 'TSImportType':
      return qualified(lowering, imported(lowering, node.argument, 'named', true), node.qualifier);
    case 'TSTypeQuery':
      return lowerType(lowering, node.exprName);
    case 'TSTypeLiteral':
      return objectType(lowering, node.members, [], node);
    case 'TSUnionType':
    case 'TSIntersectionType':
      return lowering.either(
        node.types.map((each) => lowerType(lowering, each)),
        node,
      );
    case 'TSIndexedAccessType': {
      const key = node.indexType.type === 'TSLiteralType' ? stringOf(node.indexType.literal) : undefined;
      return key === undefined ? NO_VALUE : lowering.member(lowerType(lowering, node.objectType), key, node);
    }
    default:
      if (node) noteTypeNames(lowering, node);
      return NO_VALUE;
  }
}

/** A value, with what its type adds to it. */
export function annotated(lowering: Lowering, value: Register, type: AnyNode | undefined): Register {
  const from = lowerType(lowering, type);
  if (!type || from < FIRST_FREE) return value;
  const to = lowering.fresh();
  lowering.emit({ op: 'annotate', start: type.start, end: type.end, from, to });
  return lowering.either([value, to], type);
}

/** The `Props` of a variable of the type `FC<Props>`. */
export function propsTypeOf({ typeAnnotation }: AnyNode): AnyNode | undefined {
  const type = typeAnnotation?.typeAnnotation;
  return type?.type === 'TSTypeReference' && COMPONENTS.has(lastName(type)) ? type.typeArguments?.params[0] : undefined;
}
