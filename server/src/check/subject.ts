import type { Manifest } from '../core/manifest';
import type { Fault } from '../core/rule';
import type { Site } from '../core/site';
import { membersOf, textOf } from '../document/tree';

const MAX_STEP_LENGTH = 200;

/**
 * A list's item is identified by its text, or by that of its first field. Its index changes when items are added above
 * it.
 */
function stepTo({ key, node }: Site): string {
  if (typeof key !== 'number') return key ?? '';
  return (textOf(membersOf(node)[0]?.value ?? node) ?? '').slice(0, MAX_STEP_LENGTH);
}

const stepsTo = (site: Site): string[] => (site.parent ? [...stepsTo(site.parent), stepTo(site)] : []);

/** Identifies a fault in a way that stays the same after edits elsewhere, and after a change of wording. */
export function subjectOf({ site, span, subject }: Fault, { document }: Manifest): string {
  const marked = span && document.text.slice(span.start, Math.min(span.end, span.start + MAX_STEP_LENGTH));
  return JSON.stringify([...stepsTo(site), subject ?? marked]);
}
