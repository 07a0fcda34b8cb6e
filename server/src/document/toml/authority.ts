// smol-toml decides what is valid TOML and what a value means.
import { parse, TomlError, type TomlTable } from 'smol-toml';
import type { SyntaxProblem } from '../document';
import { lineEnd } from '../layout';
import { Lines } from '../lines';

export function parseStrictly(text: string): TomlTable | TomlError {
  try {
    return parse(text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (error instanceof TomlError) return error;
    throw error;
  }
}

export const reasonOf = (error: TomlError): string => error.message.replace(/^[^:]*: |\n[^]*/g, '');

/** Whatever smol-toml refuses in a text in which the locator saw nothing wrong. */
export function remainingProblem(text: string): SyntaxProblem | undefined {
  const result = parseStrictly(text);
  if (!(result instanceof TomlError)) return undefined;
  const start = new Lines(text).offset({ line: result.line - 1, character: result.column - 1 });
  const end = Math.min(text.length, Math.max(start + 1, lineEnd(text, start)));
  return { span: { start: Math.min(start, end - 1), end }, message: `This is not valid TOML: ${reasonOf(result)}.` };
}
