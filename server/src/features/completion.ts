import type { Context } from '../core/context';
import type { Site } from '../core/site';
import type { Cursor, Insertion } from '../document/document';
import type { Span } from '../document/tree';
import type { Marker } from '../document/value';
import { keyProposals } from './complete-keys';
import { valueProposals } from './complete-values';
import { replacedAt } from './completion-span';
import type { Proposal } from './proposal';

export interface Completion extends Proposal {
  readonly insertion: Insertion;
  readonly span: Span;
  /** What the typed text is matched against, opening quote included. */
  readonly filter: string;
}

/** Between quotes that stay, only a text can be written, and only one that needs no escape. */
const withoutQuotes = ({ kind, label, insertion }: Proposal): Insertion | undefined =>
  kind !== 'snippet' && /^["']/.test(insertion?.text ?? '') && !/["'\\\p{Cc}]/u.test(label)
    ? { text: label, extraEdits: [] }
    : undefined;

function proposalsAt(cursor: Cursor, owner: Site, context: Context, mark: Marker): Proposal[] {
  return cursor.at === 'key'
    ? keyProposals(cursor, owner, context, mark)
    : valueProposals(cursor, owner, context, mark);
}

/** What can be written at a position, the likeliest first. */
export function complete(context: Context, offset: number, mark: Marker): Completion[] {
  const { document } = context.manifest;
  const completions = new Map<string, Completion>();
  for (const cursor of document.cursorsAt(offset)) {
    const owner = context.manifest.siteOf(cursor.at === 'key' ? cursor.owner : cursor.parent);
    if (!owner?.children) continue;
    const replaced = replacedAt(cursor, cursor.at === 'key' ? undefined : owner.at(cursor.key), context, offset);
    if (!replaced) continue;
    const { span, isInsideString } = replaced;
    const quote = /^["'“‘]+/.exec(document.text.slice(span.start, Math.min(offset, span.start + 3)))?.[0] ?? '';
    for (const proposal of proposalsAt(cursor, owner, context, mark)) {
      const { label, kind, detail, isRequired, doc, continues } = proposal;
      const insertion = isInsideString ? withoutQuotes(proposal) : proposal.insertion;
      if (insertion && !completions.has(label)) {
        const filter = quote + label;
        completions.set(label, { label, kind, detail, isRequired, doc, continues, insertion, span, filter });
      }
    }
  }
  return [...completions.values()];
}
