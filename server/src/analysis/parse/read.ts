import type { AnyNode, Options, Parser } from 'acorn';
import type { Span } from '../../document/tree';
import type { Steps } from '../../engine/steps';
import { lowerCall } from './lowering/calls';
import { lowerLinkage } from './lowering/exports';
import { lowerExpression } from './lowering/expressions';
import { finishImports } from './lowering/imports';
import { lowerJsx } from './lowering/jsx';
import { Lowering } from './lowering/lowering';
import { lowerLiteral } from './lowering/objects';
import { toProgram } from './lowering/program';
import { lowerStatement } from './lowering/statements';
import type { CommonJs, Module, Parsed, ParseFailure, ScriptReader } from './module';
import { forEachChild } from './nodes';
import { statementParser } from './statements';

export const FAMILIES = [lowerExpression, lowerCall, lowerJsx, lowerLiteral, lowerStatement, lowerLinkage];

function commonJsIn({ exports, imports, probed }: Lowering, globals: ReadonlyMap<string, Span>): CommonJs | undefined {
  const names = ['module', 'exports', 'require'];
  const [first] = names.flatMap((name) => globals.get(name) ?? []);
  if (!first || exports.size > 0 || imports.some(({ kind }) => kind === 'star')) return undefined;
  return { start: first.start, end: first.end, isGuarded: names.some((name) => probed.has(name)) };
}

function toModule(lowering: Lowering): Module {
  const { aliases, globals } = lowering.finish();
  const { exports, operations, hasJsx, top } = lowering;
  const [topLevelNames, commonJs] = [new Set(top.variables.keys()), commonJsIn(lowering, globals)];
  return {
    imports: finishImports(lowering),
    exports,
    program: toProgram(operations, aliases),
    hasJsx,
    topLevelNames,
    commonJs,
  };
}

function stringsUnder(node: AnyNode, found: Span[]): void {
  const isText = node.type === 'Literal' || node.type === 'TemplateElement' || node.type === 'JSXText';
  if (isText) found.push({ start: node.start, end: node.end });
  else forEachChild(node, (child, key) => key === 'source' || stringsUnder(child, found), true);
}

function failureOf(error: SyntaxError, text: string): ParseFailure {
  const start = 'pos' in error && typeof error.pos === 'number' ? error.pos : 0;
  const token = /^(?:[\w$]+|\S)/.exec(text.slice(start, start + 40))?.[0];
  const stumble = token === undefined ? 'It ends before all that is open is closed' : `"${token}" does not belong here`;
  const reason = error.message.startsWith('Unexpected token') ? stumble : error.message.replace(/ \(\d+:\d+\)$/, '');
  return { start, end: Math.min(text.length, start + (token?.length ?? 1)), reason };
}

/** `isLimit` picks the errors that come from the parser's own limits, and not from a mistake in the text. */
export function readerFor(
  parser: typeof Parser,
  more: Partial<Options> = {},
  isLimit: (error: unknown) => boolean = () => false,
): ScriptReader {
  const options: Options = { ecmaVersion: 'latest', sourceType: 'module', ...more };
  const statementsOf = statementParser(parser, options);
  const guarded = <T>(read: (text: string) => Steps<T>) =>
    function* (text: string): Steps<Parsed<T>> {
      try {
        yield;
        return yield* read(text);
      } catch (error) {
        if (error instanceof SyntaxError) return failureOf(error, text);
        if (error instanceof RangeError || isLimit(error)) return undefined;
        throw error;
      }
    };
  return {
    module: guarded(function* (text) {
      const lowering = new Lowering(FAMILIES);
      for (const statement of statementsOf(text)) {
        lowering.value(statement);
        yield;
      }
      return toModule(lowering);
    }),
    json: guarded(function* (text) {
      const lowering = new Lowering(FAMILIES);
      const tree = parser.parseExpressionAt(text, 0, options);
      yield;
      lowering.exports.set('default', { start: 0, end: 0, value: lowering.value(tree) });
      return toModule(lowering);
    }),
    strings: guarded(function* (text) {
      const found: Span[] = [];
      for (const statement of statementsOf(text)) {
        stringsUnder(statement, found);
        yield;
      }
      return found;
    }),
  };
}
