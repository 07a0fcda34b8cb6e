import type { Class } from 'acorn';
import type { Lowering } from './lowering';
import { Members, memberValue } from './objects';
import { ANY_VALUE, type Register } from './operations';
import { Scope } from './scope';
import { annotated } from './types';

/** One object stands for a class and for all its instances. */
export function lowerClass(lowering: Lowering, node: Class): Register {
  const [members, self] = [new Members(lowering), lowering.fresh()];
  lowering.within({ scope: new Scope(lowering.scope, false), self }, () => {
    if (node.id && node.type === 'ClassExpression') lowering.copy(self, lowering.declare(node.id.name), node);
    if (node.superClass) {
      // Each of the two may call the other's methods.
      members.spread(lowering.escape(lowering.value(node.superClass), node.superClass), node);
      lowering.escape(self, node.superClass);
      members.set('props', annotated(lowering, ANY_VALUE, node.superTypeParameters?.params[0]), node);
    }
    for (const part of node.body.body) {
      if (part.type === 'StaticBlock') lowering.value(part);
      else if (part.type === 'PropertyDefinition') {
        const value = annotated(lowering, lowering.value(part.value), part.typeAnnotation);
        members.set(lowering.key(part.key, part.computed), value, part);
      } else if ('value' in part) {
        members.set(lowering.key(part.key, part.computed), memberValue(lowering, self, part.value, part.kind), part);
      }
    }
  });
  return members.finish('class', node, self);
}
