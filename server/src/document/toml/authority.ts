// smol-toml decides what is valid TOML, and what a value means.
import { parse, TomlError, type TomlTable } from 'smol-toml';
import { codePointOf } from '../../base/invisible';
import type { SyntaxProblem } from '../document';
import { lineEnd, lineStart } from '../layout';
import { Lines } from '../lines';

export function parseStrictly(text: string): TomlTable | TomlError {
  try {
    return parse(text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (error instanceof TomlError) return error;
    throw error;
  }
}

// eslint-disable-next-line no-control-regex -- TOML forbids exactly these
const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f\x7f]/;

/** Names the control character in a text, which is the one cause of refusal that cannot be seen. */
export function controlMessage(text: string): string | undefined {
  const char = CONTROL.exec(text)?.[0];
  return char && `TOML does not allow the control character ${codePointOf(char)} here.`;
}

/** Whatever smol-toml refuses in a text in which the locator saw nothing wrong. */
export function remainingProblem(text: string): SyntaxProblem | undefined {
  const result = parseStrictly(text);
  if (!(result instanceof TomlError)) return undefined;
  const start = new Lines(text).offset({ line: result.line - 1, character: result.column - 1 });
  const end = Math.min(text.length, Math.max(start + 1, lineEnd(text, start)));
  return {
    span: { start: Math.min(start, end - 1), end },
    message: controlMessage(text.slice(lineStart(text, start), end)) ?? 'This is not valid TOML 1.0.',
  };
}
