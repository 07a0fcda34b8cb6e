import type { AnyNode } from 'acorn';
import type { Span } from '../../../document/tree';
import type { Export, Import } from '../module';
import { forEachChild, writtenKey } from '../nodes';
import { Emitter } from './emitter';
import { ANY_VALUE, type MemberKey, NO_VALUE, type Register } from './operations';
import type { LexicalScope } from './scope';

// The parser reads a chain such as `a + b + c` without nesting, but its tree is as deep as it is long.
const MAX_DEPTH = 1500;

/** Lowers one family of nodes. Gives undefined for any other node. */
export type NodeLowering = (lowering: Lowering, node: AnyNode) => Register | undefined;

interface Surroundings {
  readonly scope?: LexicalScope;
  readonly self?: Register;
  readonly base?: Register;
  readonly result?: Register;
}

/** One walk over a tree, from its syntax to operations. */
export class Lowering extends Emitter {
  /** The value of `this`. */
  self = ANY_VALUE;
  /** The value of `super`. */
  base = ANY_VALUE;
  /** Takes what the function returns. */
  result: Register | undefined;
  readonly imports: Import[] = [];
  /** The names that each import declares, by where its specifier starts. */
  readonly importedNames = new Map<number, string[]>();
  /** The names that stand in an expression, and those that stand in a type. */
  readonly valueNames = new Set<string>();
  readonly typeNames = new Set<string>();
  readonly exports = new Map<string, Export>();
  hasJsx = false;
  /** How often `arguments` has been named so far. */
  argumentsRead = 0;
  /** The names whose `typeof` is asked for. */
  readonly probed = new Set<string>();
  #depth = 0;

  constructor(private readonly families: readonly NodeLowering[]) {
    super();
  }

  value(node: AnyNode | null | undefined): Register {
    if (!node) return NO_VALUE;
    if (++this.#depth > MAX_DEPTH) throw new RangeError('The script is nested too deeply.');
    const register = this.#lower(node);
    this.#depth--;
    return register;
  }

  #lower(node: AnyNode): Register {
    for (const lower of this.families) {
      const register = lower(this, node);
      if (register !== undefined) return register;
    }
    // Syntax that is not understood may do anything with its parts.
    forEachChild(node, (child) => this.escape(this.value(child), child));
    return ANY_VALUE;
  }

  /** A variable that an expression names. */
  named(name: string, at: Span): Register {
    this.valueNames.add(name);
    return this.variable(name, at);
  }

  key(node: AnyNode, isComputed: boolean | undefined): MemberKey {
    return writtenKey(node, isComputed) ?? this.value(node);
  }

  within<T>(frame: Surroundings, lower: () => T): T {
    const { scope, self, base, result } = this;
    Object.assign(this, frame);
    const lowered = lower();
    Object.assign(this, { scope, self, base, result });
    return lowered;
  }
}
