import type { AnyNode, ArrayExpression, ObjectExpression } from 'acorn';
import type { Span } from '../../../document/tree';
import { lowerFunction } from './functions';
import type { Lowering, NodeLowering } from './lowering';
import { ANY_VALUE, type MemberKey, type ObjectForm, type Register } from './operations';

/** Gathers the members of an object, in the order in which they are written. */
export class Members {
  readonly #named = new Map<string, Register>();
  readonly #spreads: Register[] = [];

  constructor(private readonly lowering: Lowering) {}

  set(key: MemberKey, value: Register, at: Span): void {
    if (typeof key === 'string') return void this.#named.set(key, value);
    this.lowering.compare(key, at);
    this.#spreads.push(this.lowering.escape(value, at));
  }

  /** It may replace any member before it. */
  spread(source: Register, at: Span): void {
    const { lowering } = this;
    if (this.#named.size > 0) this.#spreads.push(lowering.object('object', new Map(this.#named), [], at));
    this.#named.clear();
    this.#spreads.push(source);
  }

  finish(form: ObjectForm, at: Span, to?: Register): Register {
    return this.lowering.object(form, this.#named, this.#spreads, at, to);
  }
}

/** A method is called on its object. What an accessor gives is not followed. */
export function memberValue(lowering: Lowering, self: Register, node: AnyNode, kind: string): Register {
  const value = node.type === 'FunctionExpression' ? lowerFunction(lowering, node, { self }) : lowering.value(node);
  return kind === 'get' || kind === 'set' ? lowering.escape(value, node) : value;
}

function object(lowering: Lowering, node: ObjectExpression): Register {
  const [members, self] = [new Members(lowering), lowering.fresh()];
  for (const part of node.properties) {
    if (part.type === 'SpreadElement') members.spread(lowering.value(part.argument), part);
    else members.set(lowering.key(part.key, part.computed), memberValue(lowering, self, part.value, part.kind), part);
  }
  return members.finish('object', node, self);
}

/** After a spread, the items are known but their positions are not. */
function array(lowering: Lowering, node: ArrayExpression): Register {
  const items = new Map<string, Register>();
  let isPlaced = true;
  for (const [index, item] of node.elements.entries()) {
    const isSpread = item?.type === 'SpreadElement';
    isPlaced &&= !isSpread;
    const value = isSpread ? lowering.member(lowering.value(item.argument), ANY_VALUE, item) : lowering.value(item);
    items.set(isPlaced ? String(index) : `?${index}`, value);
  }
  return lowering.object('array', items, [], node);
}

export const lowerLiteral: NodeLowering = (lowering, node) =>
  node.type === 'ObjectExpression'
    ? object(lowering, node)
    : node.type === 'ArrayExpression'
      ? array(lowering, node)
      : undefined;
