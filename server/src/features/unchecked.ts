import { firstOfEach } from '../base/collections';
import { code } from '../base/markdown';
import { capitalise } from '../base/wording';
import type { Context } from '../core/context';
import { Site } from '../core/site';
import { describeCause, type Gap, isGap, type UncheckedPlace } from '../core/unchecked';
import { type Item, plainList, type Section } from '../preview/model';

// Says what a rule could not check, so that silence is not taken for a clean result.

/** For the hover on a field, which must not wait for a whole check. So it runs only the rules of a format that has code. */
export function gapsInCode(context: Context): Gap[] {
  const { code: support, rules, checks = [] } = context.manifest.format;
  const all = support ? [...rules.flatMap(({ check }) => check ?? []), ...checks] : [];
  return firstOfEach(
    all.flatMap((check) => [...check(context)]).filter(isGap),
    ({ site, topic }) => site.pointer + topic,
  );
}

/** Markdown. */
export const uncheckedAt = (site: Site, context: Context): string[] =>
  gapsInCode(context)
    .filter((each) => each.site === site)
    .map(
      ({ topic, cause }) =>
        `**Not checked:** ${topic.replace(/"(.*)"/, (_, name: string) => code(name))}, since ${code(describeCause(context, cause))}.`,
    );

export function uncheckedSection(context: Context, places: readonly UncheckedPlace[]): Section {
  const items = places.flatMap(({ gaps }) =>
    firstOfEach(gaps, ({ topic }) => topic).map(({ site, topic, cause }): Item => ({
      label: capitalise(topic),
      code: describeCause(context, cause),
      detail: cause.advice,
      source: context.manifest.placeOf(site),
      target: { path: cause.path, range: cause.range },
    })),
  );
  return { title: 'Not checked', blocks: [plainList(items)] };
}
