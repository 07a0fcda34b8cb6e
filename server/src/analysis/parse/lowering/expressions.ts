import type { AnyNode, AssignmentExpression, TemplateLiteral } from 'acorn';
import { stringOf } from '../nodes';
import type { Lowering, NodeLowering } from './lowering';
import { ANY_VALUE, NO_VALUE, type Register, SCALAR } from './operations';
import { bind } from './patterns';
import { annotated } from './types';

function template(lowering: Lowering, node: TemplateLiteral): Register {
  const whole = stringOf(node);
  if (whole !== undefined) return lowering.string(whole, node, true);
  return node.quasis
    .flatMap((quasi, index) => [
      ...(quasi.value.cooked ? [lowering.string(quasi.value.cooked, quasi, false)] : []),
      ...(quasi.tail ? [] : [lowering.value(node.expressions[index])]),
    ])
    .reduce((left, right) => lowering.join(left, right, node));
}

function assignment(lowering: Lowering, node: AssignmentExpression): Register {
  const { operator, left } = node;
  const right = lowering.value(node.right);
  const isPlain = ['=', '??=', '||=', '&&='].includes(operator);
  const value = isPlain ? right : operator === '+=' ? lowering.join(lowering.value(left), right, node) : SCALAR;
  bind(lowering, left, value);
  return isPlain && operator !== '=' ? lowering.value(left) : value;
}

function comparison(lowering: Lowering, operands: readonly AnyNode[]): Register {
  for (const operand of operands) lowering.compare(lowering.value(operand), operand);
  return SCALAR;
}

export const lowerExpression: NodeLowering = (lowering, node) => {
  switch (node.type) {
    case 'Identifier':
      if (node.name === 'arguments') lowering.argumentsRead++;
      return node.name === 'undefined' ? NO_VALUE : lowering.named(node.name, node);
    case 'ThisExpression':
      return lowering.self;
    case 'Super':
      return lowering.base;
    case 'Literal':
      if (typeof node.value === 'string') return lowering.string(node.value, node, true);
      return node.raw === 'null' ? NO_VALUE : SCALAR;
    case 'TemplateLiteral':
      return template(lowering, node);
    case 'MemberExpression':
      return lowering.member(lowering.value(node.object), lowering.key(node.property, node.computed), node);
    case 'BinaryExpression':
      return node.operator === '+'
        ? lowering.join(lowering.value(node.left), lowering.value(node.right), node)
        : comparison(lowering, [node.left, node.right]);
    case 'LogicalExpression': {
      const options = [lowering.value(node.left), lowering.value(node.right)];
      return lowering.either(node.operator === '&&' ? options.slice(1) : options, node);
    }
    case 'ConditionalExpression':
      lowering.value(node.test);
      return lowering.either([lowering.value(node.consequent), lowering.value(node.alternate)], node);
    case 'SequenceExpression':
      return node.expressions.map((each) => lowering.value(each)).at(-1);
    case 'AssignmentExpression':
      return assignment(lowering, node);
    case 'UpdateExpression':
      bind(lowering, node.argument, SCALAR);
      return SCALAR;
    case 'UnaryExpression':
      if (node.operator === 'typeof' && node.argument.type === 'Identifier') lowering.probed.add(node.argument.name);
      lowering.value(node.argument);
      return SCALAR;
    case 'AwaitExpression':
      return lowering.value(node.argument);
    case 'ChainExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
      return lowering.value(node.expression);
    case 'TSAsExpression':
    case 'TSTypeAssertion':
      return annotated(lowering, lowering.value(node.expression), node.typeAnnotation);
    case 'MetaProperty':
      return ANY_VALUE;
    default:
      return undefined;
  }
};
