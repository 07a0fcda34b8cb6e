import { groupBy } from '../base/collections';
import { quote, series } from '../base/wording';
import type { Context } from '../core/context';
import { fileAt } from '../core/files';
import { redact } from '../core/format';
import type { Related } from '../core/location';
import {
  describeCause,
  fileCause,
  type Unchecked,
  uncheckedIf,
  type UncheckedPlace,
  unopened,
} from '../core/unchecked';
import { fileType } from '../rules/file-type';
import type { FailureHandler } from './check';
import { severityAt, type SeverityLayer } from './severities';

const MAX_QUESTIONS = 3;

/** The files that fields name, and that could not be looked at. */
function inNamedFiles(context: Context): Unchecked[] {
  const { manifest, files } = context;
  return manifest.sites.flatMap((site) => {
    const { file } = site.field.meaning;
    if (!file || !site.text || file.isPath?.(site.text) === false) return [];
    const name = quote(site.text);
    if (!files) {
      return uncheckedIf(
        fileCause(manifest.path, 'is not saved in a folder'),
        [file.rule],
        site,
        `whether ${name} exists`,
      );
    }
    return file.content
      ? uncheckedIf(unopened(fileAt(site, context)), [fileType], site, `whether ${name} is ${file.content.noun}`)
      : [];
  });
}

function toPlace(context: Context, cause: Related, questions: readonly Unchecked[]): UncheckedPlace {
  const all = [...new Set(questions.map(({ question }) => question))];
  const named =
    all.length > MAX_QUESTIONS
      ? [...all.slice(0, MAX_QUESTIONS - 1), `${all.length - MAX_QUESTIONS + 1} more things`]
      : all;
  const consequence = redact(context.manifest.format, `, so Waybill cannot tell ${series(named, 'or')}.`);
  const rules = [...new Set(questions.flatMap((each) => each.rules))];
  return {
    ...cause,
    message: describeCause(context, cause) + consequence,
    predicate: cause.message + consequence,
    rules,
    questions,
  };
}

/** What kept the rules that are switched on from looking, one entry for each place. */
export function findUnchecked(
  context: Context,
  layers: readonly SeverityLayer[],
  onFailure: FailureHandler,
): UncheckedPlace[] {
  const { format, root, document, path } = context.manifest;
  // Such a manifest has an error which says that nothing else was checked.
  if (!root.isSound || document.hasConflicts) return [];
  try {
    const all = [
      ...inNamedFiles(context),
      ...(format.code?.unchecked(context) ?? []),
      ...(format.unchecked?.(context) ?? []),
    ]
      .map((each) => ({
        ...each,
        rules: each.rules.filter((rule) => severityAt(layers, rule, each.site.pointer) !== 'off'),
      }))
      .filter(({ rules }) => rules.length > 0);
    const byCause = groupBy(all, ({ cause }) => JSON.stringify([cause.path, cause.range.start, cause.message]));
    return [...byCause.values()].flatMap((questions) =>
      questions[0] ? toPlace(context, questions[0].cause, questions) : [],
    );
  } catch (error) {
    onFailure(`Listing what was not checked failed on ${path}`, error);
    return [];
  }
}
