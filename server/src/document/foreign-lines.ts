// Lines that another tool put around or into a document: a merge's conflict markers, and a Markdown fence.
import type { Document, Repair, Syntax } from './document';
import { nextLineStart } from './layout';
import { applyEdits, replace } from './text-edit';
import type { Span } from './tree';

const MARKER = /^([<>|=])\1{6}(?: .*)?$/gm;
const FENCE = /^[ \t]*(?:`{3,}|~{3,})[\w-]*[ \t]*$/gm;

const spansOf = (text: string, pattern: RegExp): Span[] =>
  Array.from(text.matchAll(pattern), ({ 0: line, index }) => ({ start: index, end: index + line.length }));

/** Moves no character, so that places in the result are places in the text. */
const blanked = (text: string, spans: readonly Span[]): string =>
  applyEdits(
    text,
    spans.map((span) => replace(span, text.slice(span.start, span.end).replace(/[^\r\n]/g, ' '))),
  );

/** The markers of each conflict. One that is half resolved has fewer. */
function conflictsIn(text: string): Span[][] {
  const conflicts: Span[][] = [];
  let isOpen = false;
  for (const marker of spansOf(text, MARKER)) {
    if (!isOpen || text[marker.start] === '<') conflicts.push([]);
    conflicts.at(-1)?.push(marker);
    isOpen = text[marker.start] !== '>';
  }
  return conflicts;
}

function withConflicts(text: string, conflicts: readonly Span[][], parse: Syntax['parse']): Document {
  // Everything in a conflict but its first side. The remaining text is enough to detect the format.
  const hidden = conflicts.flatMap(([first, second, ...rest]) => [
    ...(first ? [first] : []),
    ...(second ? [{ start: second.start, end: (rest.at(-1) ?? second).end }] : []),
  ]);
  const message = 'This is an unresolved merge conflict. Keep what you want of each side, and remove the markers.';
  const problems = conflicts.flatMap(([span]) => (span ? { span, message } : []));
  return { ...parse(blanked(text, hidden)), text, problems, hasConflicts: true };
}

/** The fence's lines, each with the prose that lies beyond it. */
function fencedOff(text: string): { fence: Span; outside: Span }[] {
  const fences = spansOf(text, FENCE);
  const [first] = fences;
  const opening = first && !/[{[=]/.test(text.slice(0, first.start)) ? first : undefined;
  const closing = opening ? fences[1] : fences.find(({ end }) => text.slice(end).trim() === '');
  return [
    ...(opening ? [{ fence: opening, outside: { start: 0, end: nextLineStart(text, opening.end) } }] : []),
    ...(closing ? [{ fence: closing, outside: { start: closing.start, end: text.length } }] : []),
  ];
}

function withoutFence(text: string, document: Document, parse: Syntax['parse']): Document {
  const parts = fencedOff(text);
  if (!parts[0]) return document;
  const spans = parts.map(({ outside }) => outside);
  const hasProse = spans.some(({ start, end }) => text.slice(start, end).replace(FENCE, '').trim() !== '');
  const repair: Repair = {
    kind: 'removal',
    title: `Remove the fence${hasProse ? ' and the text around it' : ''}`,
    edits: spans.map((span) => replace(span, '')),
    safe: !hasProse,
  };
  const message = 'This is a Markdown code fence, which was copied along with the manifest. Remove it.';
  const inner = parse(blanked(text, spans));
  return { ...inner, text, problems: [{ span: parts[0].fence, message, repair, isHarmless: true }, ...inner.problems] };
}

/** Reports each such block as one problem. The parser alone would report each of its lines. */
export const withForeignLines =
  (parse: Syntax['parse']): Syntax['parse'] =>
  (text) => {
    const document = parse(text);
    if (document.problems.length === 0) return document;
    const conflicts = conflictsIn(text);
    return conflicts.length > 0 ? withConflicts(text, conflicts, parse) : withoutFence(text, document, parse);
  };
