import type { AnyNode } from 'acorn';
import type { Span } from '../../../document/tree';
import type { Lowering } from './lowering';
import { NO_VALUE, type Register } from './operations';
import type { LexicalScope } from './scope';
import { annotated } from './types';

/** Gives a value to a pattern. With a `scope`, its names are declared there, and added to `declared`. */
export function bind(
  lowering: Lowering,
  pattern: AnyNode | null | undefined,
  given: Register,
  scope?: LexicalScope,
  declared: Map<string, Span> = new Map(),
): void {
  if (!pattern) return;
  const value = annotated(lowering, given, pattern.typeAnnotation);
  const bindPart = (part: AnyNode | null, register: Register): void => bind(lowering, part, register, scope, declared);
  switch (pattern.type) {
    case 'Identifier': {
      const { name } = pattern;
      const at = { start: pattern.start, end: pattern.start + name.length };
      declared.set(name, at);
      if (scope) lowering.declare(name, scope);
      return lowering.copy(value, lowering.variable(name, at), at);
    }
    case 'ObjectPattern': {
      const taken = new Map<string, Register>();
      for (const part of pattern.properties) {
        if (part.type === 'RestElement') bindPart(part.argument, lowering.object('rest', taken, [value], part));
        else {
          const key = lowering.key(part.key, part.computed);
          if (typeof key === 'string') taken.set(key, NO_VALUE);
          bindPart(part.value, lowering.member(value, key, part));
        }
      }
      return;
    }
    case 'ArrayPattern':
      for (const [index, item] of pattern.elements.entries()) {
        bindPart(item, item?.type === 'RestElement' ? value : lowering.member(value, String(index), pattern));
      }
      return;
    case 'RestElement':
      return bindPart(pattern.argument, lowering.escape(value, pattern));
    case 'AssignmentPattern':
      return bindPart(pattern.left, lowering.either([value, lowering.value(pattern.right)], pattern));
    case 'MemberExpression': {
      const [object, key] = [lowering.value(pattern.object), lowering.key(pattern.property, pattern.computed)];
      return lowering.emit({ op: 'store', start: pattern.start, end: pattern.end, object, key, from: value });
    }
    case 'TSParameterProperty':
      return bindPart(pattern.parameter, value);
    case 'TSAsExpression':
    case 'TSNonNullExpression':
      return bindPart(pattern.expression, value);
    default:
      lowering.escape(value, pattern);
  }
}
