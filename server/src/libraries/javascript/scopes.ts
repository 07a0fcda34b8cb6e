// One walk over a tree, which finds what each scope declares and where each name is read.
import type { AnyNode, Identifier, Program } from 'acorn';
import { forEachChild, keyOf, namesIn } from './nodes';

export interface Binding {
  readonly node: AnyNode;
  /** The keys that lead from the import or the initial value to this name. */
  readonly path: readonly string[];
  readonly importedFrom?: string;
  readonly initial?: { readonly node: AnyNode; readonly scope: Scope };
  isReassigned?: boolean;
}

export class Scope {
  readonly bindings = new Map<string, Binding>();
  /** Where a `var` goes. */
  readonly hoisting: Scope;

  constructor(
    readonly parent?: Scope,
    isFunction = true,
  ) {
    this.hoisting = isFunction || !parent ? this : parent.hoisting;
  }

  find(name: string): Binding | undefined {
    return this.bindings.get(name) ?? this.parent?.find(name);
  }
}

const BLOCKS = new Set([
  'BlockStatement',
  'CatchClause',
  'ClassExpression',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'StaticBlock',
  'SwitchStatement',
  'TSModuleBlock',
]);
// Under these keys a name is a label of something, unless it is computed.
const NAMING_KEYS = new Set(['key', 'property', 'label', 'meta', 'imported', 'exported', 'local', 'id']);

export class Scopes {
  readonly top = new Scope();
  readonly parents = new Map<AnyNode, AnyNode>();
  readonly reads: { readonly node: Identifier; readonly scope: Scope }[] = [];
  readonly #declared = new Set<AnyNode>();
  readonly #assigned: { readonly name: string; readonly scope: Scope }[] = [];

  constructor(
    program: Program,
    private readonly onNode: (node: AnyNode) => void,
  ) {
    this.#visit(program, this.top);
    for (const { name, scope } of this.#assigned) {
      const binding = scope.find(name);
      if (binding) binding.isReassigned = true;
    }
  }

  #visit(node: AnyNode, outer: Scope): void {
    const isFunction = 'params' in node;
    const scope = isFunction || BLOCKS.has(node.type) ? new Scope(outer, isFunction) : outer;
    this.onNode(node);
    this.#declare(node, outer, scope);
    forEachChild(node, (child, key) => {
      this.parents.set(child, node);
      if (child.type !== 'Identifier') return this.#visit(child, scope);
      const isLabel = NAMING_KEYS.has(key) && !('computed' in node && node.computed);
      if (!isLabel && !this.#declared.has(child)) this.reads.push({ node: child, scope });
    });
  }

  #bind(scope: Scope, names: ReturnType<typeof namesIn>, more?: Pick<Binding, 'initial' | 'importedFrom'>): void {
    for (const { node, name, path } of names) {
      scope.bindings.set(name, { node, path, ...more });
      this.#declared.add(node);
    }
  }

  #declare(node: AnyNode, outer: Scope, own: Scope): void {
    if ('params' in node) {
      this.#bind(
        own,
        node.params.flatMap((parameter) => namesIn(parameter)),
      );
    }
    switch (node.type) {
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations) {
          this.#bind(
            node.kind === 'var' ? outer.hoisting : outer,
            namesIn(id),
            init ? { initial: { node: init, scope: outer } } : {},
          );
        }
        break;
      case 'ImportDeclaration':
        for (const each of node.specifiers) {
          const path =
            each.type === 'ImportSpecifier'
              ? [keyOf(each.imported, false)]
              : each.type === 'ImportDefaultSpecifier'
                ? ['default']
                : [];
          this.#bind(outer, namesIn(each.local, path), { importedFrom: String(node.source.value) });
        }
        break;
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
        return this.#bind(outer, namesIn(node.id));
      case 'FunctionExpression':
      case 'ClassExpression':
        return this.#bind(own, namesIn(node.id ?? null));
      case 'CatchClause':
        return this.#bind(own, namesIn(node.param ?? null));
      case 'AssignmentExpression':
        for (const { name } of namesIn(node.left)) this.#assigned.push({ name, scope: outer });
    }
  }
}
