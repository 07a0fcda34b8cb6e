import { firstOfEach } from '../base/collections';
import { code } from '../base/markdown';
import { capitalise } from '../base/wording';
import type { Context } from '../core/context';
import type { Site } from '../core/site';
import { describeCause, type UncheckedPlace } from '../core/unchecked';
import { type Item, plainList, type Section } from '../preview/model';

// Says what a rule could not tell, so that silence is not taken for a clean result.

/** For the hover on a field, which does not wait for a whole check. Markdown. */
export const uncheckedAt = (site: Site, context: Context): string[] =>
  (context.manifest.format.code?.unchecked(context) ?? [])
    .filter((each) => each.site === site)
    .map(
      ({ question, cause }) =>
        `**Not checked:** ${question.replace(/"(.*)"/, (_, name: string) => code(name))}, since ${code(describeCause(context, cause))}.`,
    );

export function uncheckedSection(context: Context, places: readonly UncheckedPlace[]): Section {
  const items = places.flatMap(({ questions }) =>
    firstOfEach(questions, ({ question }) => question).map(({ site, question, cause }): Item => ({
      label: capitalise(question),
      code: describeCause(context, cause),
      source: context.manifest.placeOf(site),
      target: { path: cause.path, range: cause.range },
    })),
  );
  return { title: 'Not checked', blocks: [plainList(items)] };
}
