import type { AnyNode, JsxElement } from 'acorn';
import { writtenKey } from '../nodes';
import type { Lowering, NodeLowering } from './lowering';
import { Members } from './objects';
import { ANY_VALUE, type Register } from './operations';

function component(lowering: Lowering, name: AnyNode): Register {
  if (name.type === 'JSXIdentifier') return lowering.named(name.name, name);
  if (name.type !== 'JSXMemberExpression') return ANY_VALUE;
  return lowering.member(component(lowering, name.object), writtenKey(name.property) ?? ANY_VALUE, name);
}

/** A component is called with its props. What a plain element is given goes to the page. */
function element(lowering: Lowering, { openingElement: { name, attributes }, children }: JsxElement): Register {
  const props = name.type === 'JSXIdentifier' && /^[a-z]/.test(name.name) ? undefined : new Members(lowering);
  for (const attribute of attributes) {
    const isSpread = attribute.type === 'JSXSpreadAttribute';
    if (!isSpread && attribute.type !== 'JSXAttribute') continue;
    const value = lowering.value(isSpread ? attribute.argument : attribute.value);
    if (!props) lowering.escape(value, attribute);
    else if (isSpread) props.spread(value, attribute);
    else props.set(writtenKey(attribute.name) ?? ANY_VALUE, value, attribute);
  }
  const contents = children.filter(({ type }) => type !== 'JSXText');
  if (!props) {
    for (const child of contents) lowering.escape(lowering.value(child), child);
    return ANY_VALUE;
  }
  if (contents.length > 0) {
    props.set(
      'children',
      lowering.either(
        contents.map((child) => lowering.value(child)),
        name,
      ),
      name,
    );
  }
  const args = [{ value: props.finish(name), start: name.start, end: name.end }];
  lowering.call(component(lowering, name), args, name);
  return ANY_VALUE;
}

export const lowerJsx: NodeLowering = (lowering, node) => {
  lowering.hasJsx ||= node.type === 'JSXElement' || node.type === 'JSXFragment';
  if (node.type === 'JSXExpressionContainer') return lowering.value(node.expression);
  return node.type === 'JSXElement' ? element(lowering, node) : undefined;
};
