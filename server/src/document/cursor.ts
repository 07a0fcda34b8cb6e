// What JSON and TOML share in telling where a cursor is.
import { isContainer, type Node, type Span, touches } from './tree';

/** Whether the cursor is between a container's brackets, of which the closing one may be missing. */
export function isInside(text: string, node: Node, offset: number): boolean {
  if (!isContainer(node) || offset <= node.start) return false;
  const isClosed = text[node.end - 1] === (node.type === 'array' ? ']' : '}') && node.end - 1 > node.start;
  return isClosed ? offset < node.end : offset <= node.end || /^[\s,]*$/.test(text.slice(node.end, offset));
}

/** Whether a word or string is being typed here. After its closing quote a string is finished. */
export function isTyping(text: string, span: Span, offset: number): boolean {
  const last = text[span.end - 1];
  const isFinished = span.end - span.start > 1 && (last === '"' || last === "'");
  return touches(span, offset) && !(isFinished && offset === span.end);
}

/**
 * Like `isTyping`, for the start of an entry. A cursor directly in front of an entry means that the author is adding a
 * new one.
 */
export const isEditing = (text: string, span: Span, offset: number): boolean =>
  isTyping(text, span, offset) && (offset > span.start || span.start === span.end);

export const emptyAt = (offset: number): Span => ({ start: offset, end: offset });
