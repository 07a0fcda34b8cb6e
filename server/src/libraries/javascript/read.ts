import type { AnyNode, Options, Parser } from 'acorn';
import type { Span } from '../../document/tree';
import { lowerCall } from './lowering/calls';
import { lowerLinkage } from './lowering/exports';
import { lowerExpression } from './lowering/expressions';
import { lowerJsx } from './lowering/jsx';
import { Lowering } from './lowering/lowering';
import { lowerLiteral } from './lowering/objects';
import { lowerStatement } from './lowering/statements';
import type { CommonJs, Module, Parsed, ParseFailure, ScriptReader } from './module';
import { forEachChild } from './nodes';

const FAMILIES = [lowerExpression, lowerCall, lowerJsx, lowerLiteral, lowerStatement, lowerLinkage];

function commonJsIn({ exports, imports, probed }: Lowering, globals: ReadonlyMap<string, Span>): CommonJs | undefined {
  const names = ['module', 'exports', 'require'];
  const [first] = names.flatMap((name) => globals.get(name) ?? []);
  if (!first || exports.size > 0 || imports.some(({ kind }) => kind === 'star')) return undefined;
  return { start: first.start, end: first.end, isGuarded: names.some((name) => probed.has(name)) };
}

function toModule(lower: (lowering: Lowering) => void): Module {
  const lowering = new Lowering(FAMILIES);
  lower(lowering);
  const { aliases, globals } = lowering.finish();
  const { imports, exports, operations, hasJsx, top } = lowering;
  const [topLevelNames, commonJs] = [new Set(top.variables.keys()), commonJsIn(lowering, globals)];
  return { imports, exports, operations, aliases, hasJsx, topLevelNames, commonJs };
}

function stringsUnder(node: AnyNode, found: Span[]): Span[] {
  const isText = node.type === 'Literal' || node.type === 'TemplateElement' || node.type === 'JSXText';
  if (isText) found.push({ start: node.start, end: node.end });
  else forEachChild(node, (child, key) => key === 'source' || stringsUnder(child, found), true);
  return found;
}

function failureOf(error: SyntaxError, text: string): ParseFailure {
  const start = 'pos' in error && typeof error.pos === 'number' ? error.pos : 0;
  const token = /^(?:[\w$]+|\S)/.exec(text.slice(start, start + 40))?.[0];
  const stumble = token === undefined ? 'It ends before all that is open is closed' : `"${token}" does not belong here`;
  const reason = error.message.startsWith('Unexpected token') ? stumble : error.message.replace(/ \(\d+:\d+\)$/, '');
  return { start, end: Math.min(text.length, start + (token?.length ?? 1)), reason };
}

/** `isLimit` tells the errors that say nothing of the text. */
export function readerFor(
  parser: typeof Parser,
  more: Partial<Options> = {},
  isLimit: (error: unknown) => boolean = () => false,
): ScriptReader {
  const options: Options = { ecmaVersion: 'latest', sourceType: 'module', ...more };
  const guarded =
    <T>(read: (text: string) => T) =>
    (text: string): Parsed<T> => {
      try {
        return read(text);
      } catch (error) {
        if (error instanceof SyntaxError && !error.message.includes('stack space')) return failureOf(error, text);
        if (error instanceof SyntaxError || error instanceof RangeError || isLimit(error)) return undefined;
        throw error;
      }
    };
  return {
    module: guarded((text) =>
      toModule((lowering) => {
        for (const statement of parser.parse(text, options).body) lowering.value(statement);
      }),
    ),
    json: guarded((text) =>
      toModule((lowering) => {
        const value = lowering.value(parser.parseExpressionAt(text, 0, options));
        lowering.exports.set('default', { start: 0, end: 0, value });
      }),
    ),
    strings: guarded((text) => stringsUnder(parser.parse(text, options), [])),
  };
}
