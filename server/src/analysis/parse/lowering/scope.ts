import type { Register } from './operations';

export class LexicalScope {
  readonly variables = new Map<string, Register>();
  /** Where a `var` goes. */
  readonly hoisting: LexicalScope;

  constructor(
    readonly parent?: LexicalScope,
    isFunction = true,
  ) {
    this.hoisting = isFunction || !parent ? this : parent.hoisting;
  }

  /** The scope that declares a name. */
  find(name: string): LexicalScope | undefined {
    return this.variables.has(name) ? this : this.parent?.find(name);
  }
}
