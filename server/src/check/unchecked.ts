import { groupBy } from '../base/collections';
import { quote, series } from '../base/wording';
import type { Context } from '../core/context';
import { fileAt } from '../core/files';
import { redact } from '../core/format';
import {
  type Cause,
  describeCause,
  fileCause,
  type Gap,
  type Unchecked,
  uncheckedIf,
  type UncheckedPlace,
  unopened,
} from '../core/unchecked';
import { fileType } from '../rules/file-type';

const MAX_TOPICS = 3;

/** The files that fields name, and that could not be looked at. */
function inNamedFiles(context: Context): Unchecked[] {
  const { manifest, files } = context;
  return manifest.sites.flatMap((site) => {
    const { file } = site.field.meaning;
    if (!file || !site.text || file.isPath?.(site.text) === false) return [];
    const name = quote(site.text);
    if (!files) {
      return uncheckedIf(fileCause(manifest.path, 'is not saved in a folder'), [file.rule], site, name);
    }
    return file.content ? uncheckedIf(unopened(fileAt(site, context)), [fileType], site, `the content of ${name}`) : [];
  });
}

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

export function* secondPass(context: Context): Iterable<Gap> {
  const { format } = context.manifest;
  yield* inNamedFiles(context);
  yield* format.code?.unchecked?.(context) ?? [];
  yield* format.unchecked?.(context) ?? [];
}
