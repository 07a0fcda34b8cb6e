import type { AnyNode, Identifier, VariableDeclaration } from 'acorn';
import type { Span } from '../../../document/tree';
import { writtenKey } from '../nodes';
import { lowerClass } from './classes';
import { lowerFunction } from './functions';
import { loaded } from './imports';
import type { Lowering } from './lowering';
import { ANY_VALUE, NO_VALUE, type Register, SCALAR } from './operations';
import { bind } from './patterns';
import { LexicalScope } from './scope';
import { annotated, objectType, propsTypeOf } from './types';

/** `given` is for the variable of a loop. */
export function lowerVariables(lowering: Lowering, node: VariableDeclaration, given?: Register): Map<string, Span> {
  const declared = new Map<string, Span>();
  for (const { id, init } of node.declare ? [] : node.declarations) {
    const isFunction = init?.type === 'ArrowFunctionExpression' || init?.type === 'FunctionExpression';
    const value = isFunction ? lowerFunction(lowering, init, { propsType: propsTypeOf(id) }) : lowering.value(init);
    bind(lowering, id, given ?? value, node.kind === 'var' ? lowering.scope.hoisting : lowering.scope, declared);
  }
  return declared;
}

/** Gives the names that a declaration declares, and nothing for any other node. */
export function lowerDeclaration(lowering: Lowering, node: AnyNode): Map<string, Span> | undefined {
  const declared = new Map<string, Span>();
  const declare = (id: Identifier | null | undefined, value: Register): Map<string, Span> => {
    bind(lowering, id, value, lowering.scope, declared);
    return declared;
  };
  switch (node.type) {
    case 'VariableDeclaration':
      return lowerVariables(lowering, node);
    case 'FunctionDeclaration':
      return declare(node.id, lowerFunction(lowering, node));
    case 'ClassDeclaration':
      return declare(node.id, node.declare ? ANY_VALUE : lowerClass(lowering, node));
    case 'TSEnumDeclaration': {
      const members = node.members.map(
        ({ id, initializer }) => [writtenKey(id) ?? '', initializer ? lowering.value(initializer) : SCALAR] as const,
      );
      return declare(node.id, lowering.object('object', new Map(members), [], node));
    }
    case 'TSInterfaceDeclaration':
      return declare(node.id, objectType(lowering, node.body.body, node.extends ?? [], node));
    case 'TSTypeAliasDeclaration':
      return declare(node.id, annotated(lowering, NO_VALUE, node.typeAnnotation));
    case 'TSImportEqualsDeclaration': {
      const target = node.moduleReference;
      return declare(
        node.id,
        target.type === 'TSExternalModuleReference' ? loaded(lowering, target.expression, 'require') : ANY_VALUE,
      );
    }
    case 'TSModuleDeclaration':
      if (node.declare) return declared;
      lowering.within({ scope: new LexicalScope(lowering.scope) }, () => lowering.value(node.body));
      return declare(node.id.type === 'Identifier' ? node.id : undefined, ANY_VALUE);
    case 'TSDeclareFunction':
      return declared;
    default:
      return undefined;
  }
}
