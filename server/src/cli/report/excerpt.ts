import { eastAsianWidth } from 'get-east-asian-width';
import { printable } from '../../base/wording';
import type { Span } from '../../document/tree';

// Of a long line, only this much is shown on each side of the fault, and of the fault itself.
const CONTEXT = 80;
const MAX_MARKED = 100;

const display = (text: string): string => printable(text.replaceAll('\t', '  ').replace(/\p{Cs}/gu, ''));

function columns(text: string): number {
  let width = 0;
  for (const char of text) width += /[\p{M}\p{Cf}]/u.test(char) ? 0 : eastAsianWidth(char.codePointAt(0) ?? 0);
  return width;
}

const firstLine = (text: string): string => text.split(/[\r\n]/, 1)[0] ?? '';

/** The line on which `span` starts, and the marks that go under it. `column` is where in its line it starts. */
export function excerpt(text: string, span: Span, column: number): { line: string; indent: string; marks: string } {
  const before =
    (column > CONTEXT ? '…' : '') + display(text.slice(span.start - Math.min(column, CONTEXT), span.start));
  const marked = firstLine(text.slice(span.start, Math.min(span.end, span.start + MAX_MARKED)));
  const rest = firstLine(text.slice(span.start + marked.length, span.start + marked.length + CONTEXT + 1));
  return {
    line: before + display(marked + rest.slice(0, CONTEXT)) + (rest.length > CONTEXT ? '…' : ''),
    indent: ' '.repeat(columns(before)),
    marks: '^'.repeat(Math.max(1, columns(display(marked)))),
  };
}
