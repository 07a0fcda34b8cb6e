// How much of the text at the cursor a completion may write over: the word that is being typed, and no more.
import { MAX_NAME_LENGTH } from '../base/nearest';
import type { Context } from '../core/context';
import { fileAt } from '../core/files';
import type { Site } from '../core/site';
import type { Cursor } from '../document/document';
import { mayHoldComment } from '../document/quotes';
import type { Span } from '../document/tree';

export interface Replaced {
  readonly span: Span;
  /** It lies between a string's quotes, which stay. */
  readonly isInsideString: boolean;
}

const WORD_REST = /^[^\s,;|()[\]{}"'#]*/;
const TERM_REST = /^[^\s,;|()/"']*/;
const TERM_START = /[^\s,;|()/"']*$/;

/** Undefined if a broken string has run on into what may be a comment. */
export function replacedAt(
  cursor: Cursor,
  site: Site | undefined,
  context: Context,
  offset: number,
): Replaced | undefined {
  const { span } = cursor;
  const { text, problems } = context.manifest.document;
  const whole = { span, isInsideString: false };
  const [before, after] = [text.slice(span.start, offset), text.slice(offset, span.end)];
  const quotes = /^(?:"""|'''|["'])/.exec(before)?.[0];
  const isWellFormed = !problems.some(({ span: at }) => at.start < span.end && span.start < at.end);

  if (!quotes || !isWellFormed) {
    if (mayHoldComment(before)) return undefined;
    const word = WORD_REST.exec(after)?.[0] ?? '';
    const rest = after.slice(word.length);
    // A closing quote or a header's bracket is written anew.
    return /^(?:["'”’]*|\s*\]?)$/.test(rest)
      ? whole
      : { ...whole, span: { start: span.start, end: offset + word.length } };
  }
  if (site && fileAt(site, context)?.found === 'file') return whole;
  const isExpression = site?.field.meaning.isExpression;
  const end = offset + ((isExpression ? TERM_REST : WORD_REST).exec(after)?.[0].length ?? 0);
  const inside = { start: span.start + quotes.length, end: span.end - quotes.length };
  const start = isExpression
    ? offset - (TERM_START.exec(before.slice(-MAX_NAME_LENGTH))?.[0].length ?? 0)
    : inside.start;
  return start > inside.start || text.slice(end, inside.end).trim() !== ''
    ? { span: { start, end }, isInsideString: true }
    : whole;
}
