import type { AnyNode, ForInStatement, ForOfStatement } from 'acorn';
import { forEachChild } from '../nodes';
import { lowerDeclaration, lowerVariables } from './declarations';
import type { Lowering, NodeLowering } from './lowering';
import { ANY_VALUE, NO_VALUE } from './operations';
import { bind } from './patterns';
import { LexicalScope } from './scope';

function lowerChildren(lowering: Lowering, node: AnyNode): void {
  forEachChild(node, (child, key) => key === 'label' || lowering.value(child));
}

function loop(lowering: Lowering, node: ForInStatement | ForOfStatement): void {
  const over = lowering.value(node.right);
  const item = node.type === 'ForOfStatement' ? lowering.member(over, ANY_VALUE, node.right) : ANY_VALUE;
  if (node.left.type === 'VariableDeclaration') lowerVariables(lowering, node.left, item);
  else bind(lowering, node.left, item);
  lowering.value(node.body);
}

export const lowerStatement: NodeLowering = (lowering, node) => {
  const inBlock = (lower: () => void): void =>
    lowering.within({ scope: new LexicalScope(lowering.scope, false) }, lower);
  switch (node.type) {
    case 'ReturnStatement':
      lowering.copy(lowering.value(node.argument), lowering.result ?? lowering.fresh(), node);
      break;
    case 'BlockStatement':
    case 'ForStatement':
    case 'StaticBlock':
      inBlock(() => lowerChildren(lowering, node));
      break;
    case 'ForInStatement':
    case 'ForOfStatement':
      inBlock(() => loop(lowering, node));
      break;
    case 'CatchClause':
      inBlock(() => {
        bind(lowering, node.param, ANY_VALUE, lowering.scope);
        lowering.value(node.body);
      });
      break;
    case 'SwitchStatement':
      lowering.compare(lowering.value(node.discriminant), node.discriminant);
      inBlock(() => {
        for (const each of node.cases) {
          lowering.compare(lowering.value(each.test), each.test ?? each);
          for (const statement of each.consequent) lowering.value(statement);
        }
      });
      break;
    case 'BreakStatement':
    case 'ContinueStatement':
    case 'DoWhileStatement':
    case 'ExpressionStatement':
    case 'IfStatement':
    case 'LabeledStatement':
    case 'WhileStatement':
      lowerChildren(lowering, node);
      break;
    default:
      return lowerDeclaration(lowering, node) && NO_VALUE;
  }
  return NO_VALUE;
};
