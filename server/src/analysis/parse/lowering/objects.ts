import type { ArrayExpression, MethodDefinition, ObjectExpression, Property } from 'acorn';
import type { Span } from '../../../document/tree';
import { lowerFunction } from './functions';
import type { Lowering, NodeLowering } from './lowering';
import { ANY_VALUE, type MemberKey, type Register } from './operations';

/** Gathers the members of an object, in the order in which they are written. */
export class Members {
  readonly named = new Map<string, Register>();
  readonly spreads: Register[] = [];

  constructor(private readonly lowering: Lowering) {}

  set(key: MemberKey, value: Register, at: Span): void {
    const { lowering } = this;
    if (key === '__proto__') this.spreads.push(value);
    else if (typeof key === 'string') this.named.set(key, value);
    else {
      const single = lowering.object('object', new Map(), [], at);
      lowering.emit({ op: 'store', start: at.start, end: at.end, object: single, key, from: value });
      this.spreads.push(single);
    }
  }

  /** A method is called on `self`. A getter stands for its result, and a setter is called with what is assigned. */
  define(part: Property | MethodDefinition, self: Register): void {
    const { lowering } = this;
    const { start, end, kind, value: node } = part;
    const key = lowering.key(part.key, part.computed);
    const value = node.type === 'FunctionExpression' ? lowerFunction(lowering, node, { self }) : lowering.value(node);
    if (kind === 'set') lowering.call(value, [{ start, end, value: lowering.member(self, key, part) }], part);
    else this.set(key, kind === 'get' ? lowering.call(value, [], part) : value, part);
  }

  /** It may replace any member before it. */
  spread(source: Register, at: Span): void {
    const { lowering } = this;
    if (this.named.size > 0) this.spreads.push(lowering.object('object', new Map(this.named), [], at));
    this.named.clear();
    this.spreads.push(source);
  }

  finish(at: Span, to?: Register): Register {
    return this.lowering.object('object', this.named, this.spreads, at, to);
  }
}

function object(lowering: Lowering, node: ObjectExpression): Register {
  const [members, self] = [new Members(lowering), lowering.fresh()];
  for (const part of node.properties) {
    if (part.type === 'SpreadElement') members.spread(lowering.value(part.argument), part);
    else members.define(part, self);
  }
  return members.finish(node, self);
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
