import type { Context } from '../core/context';
import type { Site } from '../core/site';
import type { Cursor, Insertion } from '../document/document';
import { endsLine, skipBlanks } from '../document/layout';
import type { Span } from '../document/tree';
import type { Marker } from '../document/value';
import { keyProposals } from './complete-keys';
import { valueProposals } from './complete-values';
import { replacedAt } from './completion-span';
import { beforeTyping } from './completion-start';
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

/** Such a value is often a snippet's placeholder. An editor would filter by it, and hide the other members. */
function closedSetMember({ field, text, flag }: Site): string | undefined {
  const { choices, isExpression } = field.meaning;
  const isMember = typeof choices === 'object' && !isExpression && choices.some(({ value }) => value === text);
  return isMember ? text : flag?.toString();
}

const openingQuote = (text: string, span: Span, offset: number): string =>
  /^["'“‘]+/.exec(text.slice(span.start, Math.min(offset, span.start + 3)))?.[0] ?? '';

function completionsAt(context: Context, offset: number, mark: Marker): Completion[] {
  const { document } = context.manifest;
  const completions = new Map<string, Completion>();
  for (const cursor of document.cursorsAt(offset)) {
    const owner = context.manifest.siteOf(cursor.at === 'key' ? cursor.owner : cursor.parent);
    if (!owner?.children) continue;
    const site = cursor.at === 'key' ? undefined : owner.at(cursor.key);
    const replaced = replacedAt(cursor, site, context, offset);
    if (!replaced) continue;
    const { span, isInsideString } = replaced;
    const quote = openingQuote(document.text, span, offset);
    const current = site && closedSetMember(site);
    const proposals = proposalsAt(cursor, owner, context, mark);
    for (const proposal of proposals.sort((a, b) => Number(b.label === current) - Number(a.label === current))) {
      const { label, kind, detail, isRequired, doc, continues } = proposal;
      const insertion = isInsideString ? withoutQuotes(proposal) : proposal.insertion;
      if (insertion && !completions.has(label)) {
        const filter = quote + (current ?? label);
        completions.set(label, { label, kind, detail, isRequired, doc, continues, insertion, span, filter });
      }
    }
  }
  return [...completions.values()];
}

/** What can be written at a position, the likeliest first. */
export function complete(context: Context, offset: number, mark: Marker): Completion[] {
  const before = beforeTyping(context, offset);
  if (!before) return completionsAt(context, offset, mark);
  const { typed } = before;
  const { text } = context.manifest.document;
  if (!before.context.manifest.document.cursorsAt(typed.start).some(({ span }) => span.start === span.end)) return [];
  // With no entry after it, the word is read as it stands, and it can narrow the choices.
  if (endsLine(text, typed.end) || /[,\]}#]/.test(text.charAt(skipBlanks(text, typed.end)))) {
    return completionsAt(context, offset, mark);
  }
  const quote = openingQuote(text, typed, offset);
  return completionsAt(before.context, typed.start, mark).map((completion) => ({
    ...completion,
    span: typed,
    filter: quote + completion.label,
  }));
}
