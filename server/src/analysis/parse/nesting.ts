// Limits the parser's recursion. V8 aborts the process if it has to compile a regular expression on a nearly full stack.
import { type AnyNode, type Node, type Parser, tokTypes } from 'acorn';
import type { Plugin } from './plugins';

// Statements and expressions together. A pair of brackets takes two.
const MAX_NESTING = 800;

/** Throws a `RangeError` for a script that is nested too deeply. */
export const boundedNesting: Plugin = (Base) =>
  class extends Base {
    #depth = 0;

    /** Acorn's own handler is such a regular expression. */
    override catchStackOverflow<T>(parse: () => T): T {
      return parse();
    }

    override parseStatement(...args: Parameters<Parser['parseStatement']>): AnyNode {
      return this.#nested(() => super.parseStatement(...args));
    }

    override parseMaybeAssign(...args: unknown[]): AnyNode {
      return this.#nested(() => super.parseMaybeAssign(...args));
    }

    override parseMaybeUnary(...args: unknown[]): AnyNode {
      return this.#nested(() => super.parseMaybeUnary(...args));
    }

    /** Reads a chain of `else if` in a loop, as one flat statement. */
    override parseIfStatement(node: Node): Node {
      const parts: AnyNode[] = [];
      let hasElse = true;
      while (hasElse && this.eat(tokTypes._if)) {
        parts.push(this.parseParenExpression(), this.parseStatement('if'));
        hasElse = this.eat(tokTypes._else);
      }
      if (hasElse) parts.push(this.parseStatement('if'));
      return this.finishNode(Object.assign(node, { parts }), 'IfStatement');
    }

    #nested<T>(parse: () => T): T {
      try {
        if (++this.#depth > MAX_NESTING) throw new RangeError('The script is nested too deeply.');
        return parse();
      } finally {
        this.#depth--;
      }
    }
  };
