import { groupBy } from '../base/collections';
import { series } from '../base/wording';
import type { Context } from '../core/context';
import { redact } from '../core/format';
import { type Cause, describeCause, type Gap, type UncheckedPlace } from '../core/unchecked';

const MAX_TOPICS = 3;

function toPlace(context: Context, cause: Cause, gaps: readonly Gap[]): UncheckedPlace {
  const all = [...new Set(gaps.map(({ topic }) => topic))];
  const topics =
    all.length > MAX_TOPICS ? [...all.slice(0, MAX_TOPICS - 1), `${all.length - MAX_TOPICS + 1} more things`] : all;
  const advice = cause.advice ? ` ${cause.advice}` : '';
  const consequence = redact(context.manifest.format, `, so Waybill did not check ${series(topics, 'or')}.${advice}`);
  return {
    path: cause.path,
    range: cause.range,
    message: describeCause(context, cause) + consequence,
    predicate: cause.message + consequence,
    rules: [...new Set(gaps.flatMap(({ rule }) => rule ?? []))].sort((a, b) => a.id.localeCompare(b.id)),
    gaps,
  };
}

/** One entry for each cause. */
export function uncheckedPlaces(context: Context, gaps: readonly Gap[]): UncheckedPlace[] {
  const byCause = groupBy(gaps, ({ cause }) => JSON.stringify([cause.path, cause.range.start, cause.message]));
  return [...byCause.values()].flatMap((own) => (own[0] ? toPlace(context, own[0].cause, own) : []));
}
