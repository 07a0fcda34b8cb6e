import { code } from '../base/markdown';
import { capitalise } from '../base/wording';
import { describeCause, type Unchecked } from '../core/code-support';
import type { Context } from '../core/context';
import type { Site } from '../core/site';
import { type Item, plainList, type Section } from '../preview/model';

// Says what a rule could not tell, so that silence is not taken for a clean result.

const uncheckedIn = (context: Context): Unchecked[] => context.manifest.format.code?.unchecked(context) ?? [];

/** For the hover on a field. Markdown. */
export const uncheckedAt = (site: Site, context: Context): string[] =>
  uncheckedIn(context)
    .filter((each) => each.site === site)
    .map(
      ({ question, cause }) =>
        `**Not checked:** ${question.replace(/"(.*)"/, (_, name: string) => code(name))}, since ${code(describeCause(context, cause))}.`,
    );

export function uncheckedSection(context: Context): Section {
  const { manifest } = context;
  const items = uncheckedIn(context).map(({ site, question, cause }): Item => ({
    label: capitalise(question),
    code: describeCause(context, cause),
    source: manifest.placeOf(site),
    target: { path: cause.path, range: cause.range },
  }));
  return { title: 'Not checked', blocks: [plainList(items)] };
}
