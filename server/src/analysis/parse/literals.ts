// The data that a script spells out, such as a list of objects in a constant.
import type { AnyNode, ObjectExpression } from 'acorn';
import type { Span } from '../../document/tree';
import type { Scalar } from '../../document/value';
import { forEachChild, stringOf, writtenKey } from './nodes';

export interface ObjectLiteral extends Span {
  readonly members: ReadonlyMap<string, Spelt>;
  /** It has no spread and no computed key, so it has no other members. */
  readonly isWhole: boolean;
}

/** `undefined` stands for what only running the script would tell. */
export type Spelt = Scalar | undefined | Spelt[] | ObjectLiteral;

function objectOf({ properties, start, end }: ObjectExpression): ObjectLiteral {
  const members = new Map<string, Spelt>();
  let isWhole = true;
  for (const property of properties) {
    const key = property.type === 'Property' ? writtenKey(property.key, property.computed) : undefined;
    if (property.type === 'Property' && key !== undefined) members.set(key, speltBy(property.value));
    else {
      // It may override any member before it.
      members.clear();
      isWhole = false;
    }
  }
  return { members, isWhole, start, end };
}

function speltBy(node: AnyNode | null): Spelt {
  switch (node?.type) {
    case 'ObjectExpression':
      return objectOf(node);
    case 'ArrayExpression':
      return node.elements.some((item) => item?.type === 'SpreadElement') ? undefined : node.elements.map(speltBy);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return speltBy(node.expression);
    case 'TemplateLiteral':
      return stringOf(node);
    case 'Literal':
      return node.value instanceof RegExp || typeof node.value === 'bigint' ? undefined : node.value;
    default:
      return undefined;
  }
}

/** The outermost object literals. */
export function outermostObjects(node: AnyNode): ObjectLiteral[] {
  if (node.type === 'ObjectExpression') return [objectOf(node)];
  const found: ObjectLiteral[] = [];
  forEachChild(node, (each) => found.push(...outermostObjects(each)));
  return found;
}
