import type { AnyNode, CallExpression, NewExpression } from 'acorn';
import { isNamed, writtenKey } from '../nodes';
import { lowerClass } from './classes';
import { lowerFunction } from './functions';
import { loaded } from './imports';
import type { Lowering, NodeLowering } from './lowering';
import type { Argument, Register } from './operations';
import { noteTypeNames } from './types';

// React only compares what is in their lists of dependencies.
const HAS_DEPENDENCIES = /^use(?:(?:Layout|Insertion)?Effect|Memo|Callback|ImperativeHandle)$/;

/** The bundlers' `require.context` loads a whole folder, and `import.meta.glob` what a pattern matches. */
function loaderOf(callee: AnyNode): 'folder' | 'glob' | undefined {
  if (
    callee.type !== 'MemberExpression' ||
    !(callee.object.type === 'MetaProperty' || isNamed(callee.object, 'require'))
  ) {
    return undefined;
  }
  const name = writtenKey(callee.property) ?? '';
  return name.startsWith('glob') ? 'glob' : /^(?:webpackC|c)ontext/.test(name) ? 'folder' : undefined;
}

function call(lowering: Lowering, node: CallExpression | NewExpression): Register {
  const { callee } = node;
  const [first] = node.arguments;
  if (first && isNamed(callee, 'require')) {
    lowering.variable('require', callee);
    return loaded(lowering, first, 'require');
  }
  const loader = loaderOf(callee);
  if (first && loader) return loaded(lowering, first, loader);
  if (node.type === 'CallExpression' && node.typeArguments) noteTypeNames(lowering, node.typeArguments);
  const name = writtenKey(callee.type === 'MemberExpression' ? callee.property : callee) ?? '';
  const target = lowering.value(callee);
  const args: Argument[] = [];
  let hasSpread = false;
  for (const [index, each] of node.arguments.entries()) {
    hasSpread ||= each.type === 'SpreadElement';
    const value = lowering.value(each);
    if (hasSpread) lowering.escape(value, each);
    else if (index === 0 || each.type !== 'ArrayExpression' || !HAS_DEPENDENCIES.test(name)) {
      args.push({ value, start: each.start, end: each.end });
    }
  }
  return lowering.call(target, args, callee, { hasSpread, isNew: node.type === 'NewExpression' });
}

export const lowerCall: NodeLowering = (lowering, node) => {
  switch (node.type) {
    case 'CallExpression':
    case 'NewExpression':
      return call(lowering, node);
    case 'ImportExpression':
      return loaded(lowering, node.source, 'import');
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return lowerFunction(lowering, node);
    case 'ClassExpression':
      return lowerClass(lowering, node);
    default:
      return undefined;
  }
};
