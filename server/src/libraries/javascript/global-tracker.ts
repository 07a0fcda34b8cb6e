import type { AnyNode, Expression, Super } from 'acorn';
import type { Span } from '../../document/tree';
import { bindings, declared, keyText, literalText } from './names';

export interface GlobalUse extends Span {
  /** The names after the global's own: `storage`, `read`. */
  readonly path: readonly string[];
  /** The text that a call's first argument starts with, where that is written out. */
  readonly argument: string | undefined;
}

const GLOBAL_OBJECTS = ['globalThis', 'window', 'self'];

/** Follows references to one global through member access and `const` aliases, minding the scopes that hide them. */
export class GlobalTracker {
  readonly uses: GlobalUse[] = [];
  /** For each scope, the names that it binds: to a part of the global, or to something else. */
  readonly #scopes = new Map<AnyNode, Map<string, readonly string[] | undefined>>();

  constructor(private readonly global: string) {}

  visit(node: AnyNode, ancestors: readonly AnyNode[]): void {
    if (node.type !== 'MemberExpression' && node.type !== 'Identifier') return;
    const parent = ancestors.at(-2);
    const isCalled = parent?.type === 'CallExpression' && parent.callee === node;
    if (node.type === 'Identifier' ? !isCalled : parent?.type === 'MemberExpression' && parent.object === node) return;
    const path = this.#pathOf(node, ancestors);
    if (path) {
      this.uses.push({
        start: node.start,
        end: node.end,
        path,
        argument: isCalled ? literalText(parent.arguments[0]) : undefined,
      });
    }
  }

  #pathOf(node: Expression | Super, ancestors: readonly AnyNode[]): readonly string[] | undefined {
    if (node.type === 'ChainExpression') return this.#pathOf(node.expression, ancestors);
    if (node.type === 'Identifier') {
      const scope = ancestors
        .map((_, index) => index)
        .findLast((index) => this.#namesIn(ancestors, index).has(node.name));
      if (scope !== undefined) return this.#namesIn(ancestors, scope).get(node.name);
      return node.name === this.global ? [] : undefined;
    }
    if (node.type !== 'MemberExpression') return undefined;
    const key = keyText(node.property, node.computed) ?? '';
    if (key === this.global && node.object.type === 'Identifier' && GLOBAL_OBJECTS.includes(node.object.name)) {
      return [];
    }
    const path = this.#pathOf(node.object, ancestors);
    return path && [...path, key];
  }

  #namesIn(ancestors: readonly AnyNode[], index: number): ReadonlyMap<string, readonly string[] | undefined> {
    const scope = ancestors[index];
    const known = scope && this.#scopes.get(scope);
    if (!scope || known) return known ?? new Map();
    const statements = scope.type === 'Program' || scope.type === 'BlockStatement' ? scope.body : [];
    const parameters = 'params' in scope ? scope.params.flatMap((parameter) => bindings(parameter)) : [];
    const names = new Map<string, readonly string[] | undefined>(
      [...parameters, ...statements.flatMap(declared)].map(({ name }) => [name, undefined]),
    );
    this.#scopes.set(scope, names);
    for (const { id, init } of statements.flatMap((each) =>
      each.type === 'VariableDeclaration' ? each.declarations : [],
    )) {
      const isGlobalObject = init?.type === 'Identifier' && GLOBAL_OBJECTS.includes(init.name);
      const base = init && this.#pathOf(init, ancestors.slice(0, index + 1));
      for (const { name, path } of bindings(id)) {
        if (base) names.set(name, [...base, ...path]);
        else if (isGlobalObject && path[0] === this.global) names.set(name, path.slice(1));
      }
    }
    return names;
  }
}
