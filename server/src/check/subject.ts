import type { Manifest } from '../core/manifest';
import type { Fault } from '../core/rule';
import type { Site } from '../core/site';
import { membersOf, textOf } from '../document/tree';

const MAX_STEP_LENGTH = 200;

/** A list's item goes by its text, or by that of its first field, since its number changes with the items above it. */
function stepTo({ key, node }: Site): string {
  if (typeof key !== 'number') return key ?? '';
  return (textOf(membersOf(node)[0]?.value ?? node) ?? '').slice(0, MAX_STEP_LENGTH);
}

const stepsTo = (site: Site): string[] => (site.parent ? [...stepsTo(site.parent), stepTo(site)] : []);

/** What a fault is about, in terms that outlast edits elsewhere and a change of wording. */
export function subjectOf({ site, span, subject }: Fault, { document }: Manifest): string {
  const marked = span && document.text.slice(span.start, Math.min(span.end, span.start + MAX_STEP_LENGTH));
  return JSON.stringify([...stepsTo(site), subject ?? marked]);
}
