import { type Span, touches } from '../document/tree';
import { type ApiPath, isOneOf } from './api';
import type { Code } from './code';
import { insideQuotes, type Script } from './modules/script';

// Which call of the watched API the string at a cursor is for.

const OPEN_STRING = /([\w$.?!]{1,200})(?:<[^()]{0,100}>)?\s*\(\s*(["'`])([^"'`\\\r\n]*)$/;
const LOOK_BACK = 500;

export interface StringAtCursor {
  readonly path: ApiPath;
  /** Between its quotes. */
  readonly span: Span;
  readonly text: string;
}

/** In a script that does not parse, a call is told by the last names before its parenthesis. */
function halfTyped({ text }: Script, offset: number, calls: readonly ApiPath[]): StringAtCursor | undefined {
  const [, callee = '', , typed = ''] = OPEN_STRING.exec(text.slice(Math.max(0, offset - LOOK_BACK), offset)) ?? [];
  const names = callee.replace(/[?!]/g, '').split('.');
  const imported = /^\w+$/.test(callee) ? new RegExp(`\\b(\\w+)\\s+as\\s+${callee}\\b`).exec(text)?.[1] : undefined;
  const path = calls.find((call) =>
    isOneOf([call.slice(-2)], imported ? [imported] : names.slice(-Math.min(2, call.length))),
  );
  const rest = /^[\w.:-]*/.exec(text.slice(offset, offset + LOOK_BACK))?.[0] ?? '';
  return path && { path, span: { start: offset - typed.length, end: offset + rest.length }, text: typed + rest };
}

/** `calls` are those that take a name. The string may be a constant's, far from the call. */
export function stringAt(
  code: Code,
  path: string,
  offset: number,
  calls: readonly ApiPath[],
): StringAtCursor | undefined {
  const script = code.graph.scripts.get(path);
  if (script && !code.modules.has(script) && code.gaps.some((gap) => gap.script === script)) {
    return halfTyped(script, offset, calls);
  }
  for (const use of code.uses.filter((each) => isOneOf(calls, each.path))) {
    for (const { literal, prefix } of use.argument?.values ?? []) {
      const span = literal?.script === script && literal && insideQuotes(literal);
      if (span && touches(span, offset)) return { path: use.path, span, text: prefix };
    }
  }
  return undefined;
}
