import type { AnyNode, Function as FunctionNode } from 'acorn';
import type { Span } from '../../../document/tree';
import type { Lowering } from './lowering';
import { ANY_VALUE, NO_VALUE, type Register } from './operations';
import { bind } from './patterns';
import { LexicalScope } from './scope';
import { annotated } from './types';

interface Circumstances {
  /** For a method. */
  readonly self?: Register;
  /** The type of the first parameter, where it is written elsewhere. */
  readonly propsType?: AnyNode;
}

function lowerParameter(lowering: Lowering, node: AnyNode, type: AnyNode | undefined): Register[] {
  if (node.type === 'Identifier' && node.name === 'this') return [];
  const isRest = node.type === 'RestElement';
  const given = isRest ? ANY_VALUE : lowering.fresh();
  const declared = new Map<string, Span>();
  bind(lowering, node, annotated(lowering, given, type), lowering.scope, declared);
  for (const [key, at] of node.type === 'TSParameterProperty' ? declared : []) {
    lowering.emit({ op: 'store', ...at, object: lowering.self, key, from: lowering.declare(key) });
  }
  return isRest ? [] : [given];
}

export function lowerFunction(
  lowering: Lowering,
  node: FunctionNode,
  { self = ANY_VALUE, propsType }: Circumstances = {},
): Register {
  const [to, result] = [lowering.fresh(), lowering.fresh()];
  const frame = {
    scope: new LexicalScope(lowering.scope),
    result,
    ...(node.type !== 'ArrowFunctionExpression' && { self }),
  };
  lowering.within(frame, () => {
    if (node.id && node.type === 'FunctionExpression') lowering.copy(to, lowering.declare(node.id.name), node);
    const parameters = node.params.flatMap((each, index) =>
      lowerParameter(lowering, each, index === 0 ? propsType : undefined),
    );
    const argumentsRead = lowering.argumentsRead;
    lowering.copy(annotated(lowering, NO_VALUE, node.returnType), result, node);
    if (node.generator) lowering.copy(ANY_VALUE, result, node);
    if (node.body.type === 'BlockStatement') for (const statement of node.body.body) lowering.value(statement);
    else lowering.copy(lowering.value(node.body), result, node);
    const hasRest = node.params.at(-1)?.type === 'RestElement' || lowering.argumentsRead > argumentsRead;
    lowering.emit({ op: 'function', start: node.start, end: node.end, to, parameters, hasRest, result });
  });
  return to;
}
