import type { Context } from '../core/context';
import type { Cursor, Insertion } from '../document/document';
import type { Span } from '../document/tree';
import type { Marker } from '../document/value';
import { keyProposals } from './complete-keys';
import { valueProposals } from './complete-values';

export interface Proposal {
  /** The plain key, or the whole value. */
  readonly label: string;
  readonly kind: 'key' | 'value' | 'file' | 'snippet';
  readonly detail?: string;
  /** Markdown. */
  readonly doc?: string;
  readonly insertion: Insertion | undefined;
  /** There is more to choose once it is accepted. */
  readonly continues?: boolean;
}

export interface Completion extends Proposal {
  readonly insertion: Insertion;
  readonly span: Span;
  /** What the typed text is matched against, opening quote included. */
  readonly filter: string;
}

function proposalsAt(cursor: Cursor, context: Context, mark: Marker): Proposal[] {
  const owner = context.manifest.siteOf(cursor.at === 'key' ? cursor.owner : cursor.parent);
  if (!owner?.children) return [];
  return cursor.at === 'key'
    ? keyProposals(cursor, owner, context, mark)
    : valueProposals(cursor, owner, context, mark);
}

/** What can be written at a position, the likeliest first. */
export function complete(context: Context, offset: number, mark: Marker): Completion[] {
  const { document } = context.manifest;
  const completions = new Map<string, Completion>();
  for (const cursor of document.cursorsAt(offset)) {
    const { span } = cursor;
    const quote = /^["'“‘]+/.exec(document.text.slice(span.start, Math.min(offset, span.start + 3)))?.[0] ?? '';
    for (const proposal of proposalsAt(cursor, context, mark)) {
      const { label, insertion } = proposal;
      if (insertion && !completions.has(label)) {
        completions.set(label, { ...proposal, insertion, span, filter: quote + label });
      }
    }
  }
  return [...completions.values()];
}
