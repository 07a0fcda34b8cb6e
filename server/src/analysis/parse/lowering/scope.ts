import type { Register } from './operations';

export class Scope {
  readonly variables = new Map<string, Register>();
  /** Where a `var` goes. */
  readonly hoisting: Scope;

  constructor(
    readonly parent?: Scope,
    isFunction = true,
  ) {
    this.hoisting = isFunction || !parent ? this : parent.hoisting;
  }

  /** The scope that declares a name. */
  find(name: string): Scope | undefined {
    return this.variables.has(name) ? this : this.parent?.find(name);
  }
}
