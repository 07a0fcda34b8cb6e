import type { Class } from 'acorn';
import type { Lowering } from './lowering';
import { Members } from './objects';
import { NO_VALUE, type Register } from './operations';
import { LexicalScope } from './scope';
import { annotated } from './types';

/** One object stands for a class and for all its instances. */
export function lowerClass(lowering: Lowering, node: Class): Register {
  const { start, end } = node;
  const members = new Members(lowering);
  const [to, self, base] = [lowering.fresh(), lowering.fresh(), lowering.fresh()];
  for (const { expression } of [node, ...node.body.body].flatMap(({ decorators = [] }) => decorators)) {
    lowering.value(expression);
  }
  const superclass = lowering.value(node.superClass);
  lowering.within({ scope: new LexicalScope(lowering.scope, false), self, base }, () => {
    if (node.id && node.type === 'ClassExpression') lowering.copy(to, lowering.declare(node.id.name), node);
    // The first type argument of a component's class is that of its props.
    const props = annotated(lowering, NO_VALUE, node.superTypeParameters?.params[0]);
    if (props !== NO_VALUE) lowering.emit({ op: 'store', start, end, object: self, key: 'props', from: props });
    for (const part of node.body.body) {
      if (part.type === 'StaticBlock') lowering.value(part);
      else if (part.type === 'PropertyDefinition') {
        const value = annotated(lowering, lowering.value(part.value), part.typeAnnotation);
        members.set(lowering.key(part.key, part.computed), value, part);
      } else if ('value' in part) members.define(part, self);
    }
  });
  lowering.emit({
    op: 'class',
    start,
    end,
    to,
    self,
    base,
    superclass,
    members: members.named,
    spreads: members.spreads,
  });
  return to;
}
