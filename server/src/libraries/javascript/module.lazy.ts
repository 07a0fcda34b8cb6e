// Reads what an ES module exports, imports and uses of a global. Nothing in it is run.
import { parse, type Program } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import type { Span } from '../../document/tree';
import { GlobalTracker, type GlobalUse } from './global-tracker';
import { declared, keyText, literalText } from './names';

export interface Module {
  readonly exports: ReadonlyMap<string, Span>;
  /** Exported or not. */
  readonly topLevelNames: ReadonlySet<string>;
  /** The specifiers of `export * from`. */
  readonly reexports: readonly string[];
  /** The specifiers of everything that it loads. */
  readonly imports: readonly string[];
  readonly uses: readonly GlobalUse[];
}

export interface ParseFailure extends Span {
  readonly reason: string;
}

function exportsOf({ body }: Program): Map<string, Span> {
  const exported = body.flatMap((statement) => {
    if (statement.type === 'ExportDefaultDeclaration') return [{ node: statement, name: 'default' }];
    const names = statement.type === 'ExportNamedDeclaration' ? statement.specifiers.map((each) => each.exported) : [];
    if (statement.type === 'ExportAllDeclaration' && statement.exported) names.push(statement.exported);
    const listed = names.map((node) => ({ node, name: keyText(node, false) ?? '' }));
    return statement.type === 'ExportNamedDeclaration' ? [...declared(statement), ...listed] : listed;
  });
  return new Map(exported.map(({ name, node: { start, end } }) => [name, { start, end }]));
}

function describeModule(program: Program, global: string): Module {
  const tracker = new GlobalTracker(global);
  const imports: string[] = [];
  fullAncestor(program, (node, _state, ancestors) => {
    tracker.visit(node, ancestors);
    const specifier = 'source' in node && node.source?.type === 'Literal' ? literalText(node.source) : undefined;
    if (specifier) imports.push(specifier);
  });
  const reexports = program.body.flatMap((node) =>
    node.type === 'ExportAllDeclaration' && !node.exported ? (literalText(node.source) ?? []) : [],
  );
  const topLevelNames = new Set(program.body.flatMap(declared).map(({ name }) => name));
  return { exports: exportsOf(program), topLevelNames, reexports, imports, uses: tracker.uses };
}

/** Nothing for a script that nests too deep to be read, which is not the same as wrong. */
export function readModule(text: string, global: string): Module | ParseFailure | undefined {
  try {
    return describeModule(parse(text, { ecmaVersion: 'latest', sourceType: 'module' }), global);
  } catch (error) {
    if (error instanceof RangeError || (error instanceof SyntaxError && error.message.includes('stack space'))) {
      return undefined;
    }
    if (!(error instanceof SyntaxError)) throw error;
    const start = 'pos' in error && typeof error.pos === 'number' ? error.pos : 0;
    return { start, end: Math.min(text.length, start + 1), reason: error.message.replace(/ \(\d+:\d+\)$/, '') };
  }
}

export const canNameFunction = (name: string): boolean =>
  !('reason' in (readModule(`function ${name}() {}`, '') ?? {}));
