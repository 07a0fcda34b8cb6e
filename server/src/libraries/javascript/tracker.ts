import type { AnyNode, CallExpression } from 'acorn';
import { type Argument, CALL, isRelativeImport, type Reference, type Use } from './module';
import { isWrapper, keyOf, literalOf, namesIn, unwrapped } from './nodes';
import type { Binding, Scope, Scopes } from './scopes';

const GLOBAL_OBJECTS = ['globalThis', 'window', 'self'];
// These look at a value and keep nothing of it.
const ONLY_TESTING = new Set(['ExpressionStatement', 'IfStatement', 'UnaryExpression', 'BinaryExpression']);

/** Stands for `globalThis` until its member shows whether it is the watched one. */
const GLOBAL_OBJECT: Reference = { path: [] };

const useOf = ({ from, path }: Reference, { start, end }: AnyNode, how: Use['how'], argument?: Argument): Use => ({
  from,
  path,
  start,
  end,
  how,
  argument,
});

/**
 * Follows one watched name, which is a global or a package, and all relative imports: through member access, calls,
 * destructuring and aliases, and minding the scopes that hide them.
 */
export class Tracker {
  readonly #resolved = new Map<Binding, Reference | undefined>();

  constructor(
    private readonly scopes: Scopes,
    private readonly watched: string,
  ) {}

  get uses(): Use[] {
    return this.scopes.reads.flatMap(({ node, scope }) => {
      const reference = this.referenceOf(node, scope);
      return reference ? this.#climb(node, reference, scope) : [];
    });
  }

  imported(specifier: string, path: readonly string[]): Reference | undefined {
    if (specifier === this.watched) return { path };
    return isRelativeImport(specifier) ? { from: specifier, path } : undefined;
  }

  referenceOf(wrapped: AnyNode, scope: Scope): Reference | undefined {
    const node = unwrapped(wrapped);
    if (node.type === 'MemberExpression') {
      return this.#step(this.referenceOf(node.object, scope), keyOf(node.property, node.computed));
    }
    if (node.type === 'CallExpression') return this.#step(this.referenceOf(node.callee, scope), CALL);
    if (node.type !== 'Identifier') return undefined;
    const binding = scope.find(node.name);
    if (binding) return this.boundTo(binding);
    return node.name === this.watched ? { path: [] } : GLOBAL_OBJECTS.includes(node.name) ? GLOBAL_OBJECT : undefined;
  }

  boundTo(binding: Binding): Reference | undefined {
    if (this.#resolved.has(binding)) return this.#resolved.get(binding);
    // Set first, so that `const a = a.b` ends.
    this.#resolved.set(binding, undefined);
    const { importedFrom, initial, path, isReassigned } = binding;
    const start = initial && !isReassigned ? this.referenceOf(initial.node, initial.scope) : undefined;
    const reference = importedFrom
      ? this.imported(importedFrom, path)
      : path.reduce((from, key) => this.#step(from, key), start);
    this.#resolved.set(binding, reference);
    return reference;
  }

  #step(reference: Reference | undefined, key: string): Reference | undefined {
    if (reference === GLOBAL_OBJECT) return key === this.watched ? { path: [] } : undefined;
    return reference && { from: reference.from, path: [...reference.path, key] };
  }

  /** Each call in the chain that starts at a name, and what becomes of the value at its end. */
  #climb(name: AnyNode, start: Reference, scope: Scope): Use[] {
    const uses: Use[] = [];
    let [node, reference]: [AnyNode, Reference | undefined] = [name, start];
    for (let parent; reference && (parent = this.scopes.parents.get(node)); node = parent) {
      if (parent.type === 'MemberExpression' && parent.object === node) {
        reference = this.#step(reference, keyOf(parent.property, parent.computed));
      } else if (parent.type === 'CallExpression' && parent.callee === node) {
        if (reference !== GLOBAL_OBJECT) {
          uses.push(useOf(reference, node, 'called', this.#argumentOf(parent, scope)));
        }
        reference = this.#step(reference, CALL);
      } else if (!isWrapper(parent)) {
        if (reference !== GLOBAL_OBJECT) {
          uses.push(useOf(reference, node, this.#isHandedOn(node, parent, scope) ? 'handed on' : 'read'));
        }
        break;
      }
    }
    return uses;
  }

  #isHandedOn(node: AnyNode, parent: AnyNode, scope: Scope): boolean {
    if (parent.type === 'VariableDeclarator') {
      return namesIn(parent.id).some(({ name }) => scope.find(name)?.isReassigned);
    }
    if (parent.type === 'ConditionalExpression') return parent.test !== node;
    if (parent.type === 'LogicalExpression') return parent.operator !== '&&' || parent.left !== node;
    // A React hook only compares what is in its list of dependencies.
    const call = parent.type === 'ArrayExpression' ? this.scopes.parents.get(parent) : undefined;
    if (call?.type !== 'CallExpression' || call.arguments.length < 2) return !ONLY_TESTING.has(parent.type);
    const hook = call.callee.type === 'MemberExpression' ? call.callee.property : call.callee;
    return call.arguments.at(-1) !== parent || !/^use[A-Z]/.test(keyOf(hook, false));
  }

  #argumentOf({ arguments: [first] }: CallExpression, scope: Scope): Argument | undefined {
    if (!first) return undefined;
    const node = unwrapped(first);
    const literal =
      literalOf(node) ?? literalOf(constantOf(node.type === 'Identifier' ? scope.find(node.name) : undefined));
    return {
      start: node.start,
      end: node.end,
      literal,
      reference: this.referenceOf(node, scope),
      prefix: literal?.text ?? prefixOf(node),
    };
  }
}

/** The value that a name has from its declaration on. */
export const constantOf = (binding: Binding | undefined): AnyNode | undefined =>
  binding?.initial && binding.path.length === 0 && !binding.isReassigned ? unwrapped(binding.initial.node) : undefined;

function prefixOf(node: AnyNode): string {
  if (node.type === 'TemplateLiteral') return node.quasis[0]?.value.cooked ?? '';
  return node.type === 'BinaryExpression' && node.operator === '+'
    ? prefixOf(node.left)
    : (literalOf(node)?.text ?? '');
}
