import type { AnyNode, Parser, Program } from 'acorn';
import type { Span } from '../../document/tree';
import type { Export, Import, Literal, Module, Parsed, ParseFailure, Use } from './module';
import { isOnlyType, keyOf, literalOf, namesIn } from './nodes';
import { Scopes } from './scopes';
import { constantOf, Tracker } from './tracker';

const NO_FUNCTIONS = new Set(['Literal', 'TemplateLiteral', 'ObjectExpression', 'ArrayExpression', 'UnaryExpression']);
const MAX_KEPT_STRING = 200;

const spanOf = ({ start, end }: Span): Span => ({ start, end });

/** What a node loads, if it is an import of any kind. */
function importAt(node: AnyNode): Import | undefined {
  if (node.type !== 'CallExpression') {
    const source = 'source' in node && node.source;
    return source ? { ...spanOf(source), specifier: literalOf(source)?.text } : undefined;
  }
  const { callee } = node;
  const isRequire = (name: AnyNode): boolean => name.type === 'Identifier' && name.name === 'require';
  if (isRequire(callee)) return { ...spanOf(node), specifier: literalOf(node.arguments[0])?.text };
  // The bundlers' `require.context` and `import.meta.glob` load whole folders.
  const loadsFolder =
    callee.type === 'MemberExpression' && (isRequire(callee.object) || callee.object.type === 'MetaProperty');
  return loadsFolder ? { ...spanOf(node), specifier: undefined } : undefined;
}

function exportsOf({ body }: Program, { top }: Scopes, tracker: Tracker): Map<string, Export> {
  const exports = new Map<string, Export>();
  const addLocal = (exported: string, local: string, at: Span): void => {
    const binding = top.find(local);
    const value = constantOf(binding);
    const isUncallable = value && NO_FUNCTIONS.has(value.type);
    exports.set(exported, {
      ...spanOf(at),
      reference: binding && tracker.boundTo(binding),
      literal: literalOf(value),
      isUncallable,
    });
  };
  for (const node of body.filter((statement) => !isOnlyType(statement))) {
    if (node.type === 'ExportDefaultDeclaration') exports.set('default', spanOf(node));
    if (node.type === 'ExportAllDeclaration' && node.exported) {
      exports.set(keyOf(node.exported, false), {
        ...spanOf(node.exported),
        reference: tracker.imported(String(node.source.value), []),
      });
    }
    if (node.type !== 'ExportNamedDeclaration') continue;
    const { declaration, source, specifiers } = node;
    const patterns =
      declaration?.type === 'VariableDeclaration'
        ? declaration.declarations.map(({ id }) => id)
        : [declaration?.id ?? null];
    for (const { name, node: at } of patterns.flatMap((pattern) => namesIn(pattern))) addLocal(name, name, at);
    for (const { local, exported } of specifiers) {
      const [from, to] = [keyOf(local, false), keyOf(exported, false)];
      if (source) exports.set(to, { ...spanOf(exported), reference: tracker.imported(String(source.value), [from]) });
      else addLocal(to, from, exported);
    }
  }
  return exports;
}

function describe(program: Program, watched: string): Module {
  const imports: Import[] = [];
  const strings: Literal[] = [];
  // What `import()` and `require` give is not followed.
  const loaded: Use[] = [];
  const scopes = new Scopes(program, (node) => {
    const [found, literal] = [importAt(node), literalOf(node)];
    if (found) imports.push(found);
    if (found?.specifier === watched && node.type.endsWith('Expression')) {
      loaded.push({ ...spanOf(node), path: [], how: 'handed on' });
    }
    if (literal && literal.text.length <= MAX_KEPT_STRING) strings.push(literal);
  });
  const tracker = new Tracker(scopes, watched);
  return {
    exports: exportsOf(program, scopes, tracker),
    topLevelNames: new Set(scopes.top.bindings.keys()),
    reexports: program.body.flatMap((node) =>
      node.type === 'ExportAllDeclaration' && !node.exported ? String(node.source.value) : [],
    ),
    imports,
    uses: [...tracker.uses, ...loaded],
    strings,
  };
}

function failureOf(error: SyntaxError, text: string): ParseFailure {
  const start = 'pos' in error && typeof error.pos === 'number' ? error.pos : 0;
  const token = /^(?:[\w$]+|\S)/.exec(text.slice(start, start + 40))?.[0];
  const stumble = token === undefined ? 'It ends before all that is open is closed' : `"${token}" does not belong here`;
  const reason = error.message.startsWith('Unexpected token') ? stumble : error.message.replace(/ \(\d+:\d+\)$/, '');
  return { start, end: Math.min(text.length, start + (token?.length ?? 1)), reason };
}

export function readWith(parser: typeof Parser, text: string, watched: string, locations = false): Parsed {
  try {
    return describe(parser.parse(text, { ecmaVersion: 'latest', sourceType: 'module', locations }), watched);
  } catch (error) {
    if (error instanceof SyntaxError && !error.message.includes('stack space')) return failureOf(error, text);
    if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
    throw error;
  }
}
