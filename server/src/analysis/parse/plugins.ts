// Changes to acorn that keep parsing linear in time, and let it read all valid TypeScript.
import { type AnyNode, type Node, type Parser, tokTypes } from 'acorn';

export type Plugin = (base: typeof Parser) => typeof Parser;

const FEW_NAMES = 16;
const TOKENS_PER_CHARACTER = 4;
const SPARE_TOKENS = 10_000;
const AT_SIGN = '@'.charCodeAt(0);
const DEFERRED_NAMESPACE = /defer\s*\*/y;
const DEFERRED_CALL = /import\s*\.\s*defer\s*\(/y;

/** A list that only grows, with an `indexOf` that need not search. */
class NameList extends Array<string> {
  #positions: Map<string, number> | undefined;
  #indexed = 0;

  override indexOf(name: string): number {
    if (this.length < FEW_NAMES) return super.indexOf(name);
    this.#positions ??= new Map();
    for (; this.#indexed < this.length; this.#indexed++) this.#positions.set(this[this.#indexed] ?? '', this.#indexed);
    return this.#positions.get(name) ?? -1;
  }
}

/** Acorn searches all the names of a scope for each new one. */
export const indexedScopes: Plugin = (Base) =>
  class extends Base {
    override enterScope(flags: number): void {
      super.enterScope(flags);
      Object.assign(this.currentScope(), { var: new NameList(), lexical: new NameList(), functions: new NameList() });
    }
  };

function fail(pos: number, message: string): never {
  throw Object.assign(new SyntaxError(message), { pos });
}

/** Acorn counts the lines before each error, and the TypeScript plugin raises one for each guess that fails. */
export const cheapErrors: Plugin = (Base) =>
  class extends Base {
    override raise(pos: number, message: string): never {
      return fail(pos, message);
    }

    override raiseRecoverable(pos: number, message: string): void {
      fail(pos, message);
    }
  };

/** Wraps the TypeScript plugin. The plugin refuses some valid redeclarations, so name clashes are left to the compiler. */
export const tolerantTypeScript: Plugin = (Base) =>
  class extends Base {
    tokensRead = 0;

    override declareName = (): void => undefined;
    override checkLocalExport = (): void => undefined;
    override reportReservedArrowTypeParam = (): void => undefined;

    /** A type's end is found by reading the next token, and inside a type the plugin knows no `@`. */
    override getTokenFromCode(code: number): void {
      const { inType } = this;
      this.inType &&= code !== AT_SIGN;
      super.getTokenFromCode(code);
      this.inType = inType;
    }

    /** It would refuse `override accessor`. Nothing here needs to know of `override`. */
    override tsParseModifier(allowed: readonly string[], stopsAtStaticBlock?: boolean): string | undefined {
      const modifier = super.tsParseModifier(allowed, stopsAtStaticBlock);
      return modifier === 'override' ? super.tsParseModifier(allowed, stopsAtStaticBlock) : modifier;
    }

    override parseImportSpecifiers(): unknown {
      if (this.#isAt(DEFERRED_NAMESPACE)) this.next();
      return super.parseImportSpecifiers();
    }

    override parseExprImport(isForNew: boolean): AnyNode {
      if (!this.#isAt(DEFERRED_CALL)) return super.parseExprImport(isForNew);
      const node = this.startNode();
      while (this.type !== tokTypes.parenL) this.next();
      return this.parseDynamicImport(node);
    }

    /** It would refuse the options in `typeof import('a', { with: … })`. */
    override tsParseImportType(): Node {
      const node = this.startNode();
      this.next();
      const { source: argument } = this.parseDynamicImport(this.startNode());
      const qualifier = this.eat(tokTypes.dot) ? this.tsParseEntityName() : undefined;
      if (this.tsMatchLeftRelational()) this.tsParseTypeArguments();
      return this.finishNode(Object.assign(node, { argument, qualifier }), 'TSImportType');
    }

    #isAt(pattern: RegExp): boolean {
      pattern.lastIndex = this.start;
      return pattern.test(this.input);
    }

    /** It would not take `<const T>` on the method of an interface. */
    override tsTryParseTypeParameters(modifiers: unknown = this.tsParseConstModifier): unknown {
      return super.tsTryParseTypeParameters(modifiers);
    }

    /** Nested `<any>(` has the plugin read the same tokens again, twice as often for each level. */
    override nextToken(): void {
      if (++this.tokensRead > SPARE_TOKENS + TOKENS_PER_CHARACTER * this.input.length) {
        throw new RangeError('The script is too ambiguous to parse.');
      }
      super.nextToken();
    }
  };
