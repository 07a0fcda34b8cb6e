import { groupBy } from '../base/collections';
import type { Context } from '../core/context';
import { touches } from '../document/tree';
import type { Marker } from '../document/value';
import { complete, type Completion } from './completion';

/** A key that is half typed, or is a misspelling of one of the format's keys, does not rule the format out. */
export function mayBecome({ manifest: { root } }: Context, offset = -1): boolean {
  const strange = (root.unknownKeys ?? []).filter(
    ({ member, meant }) => !meant && member.key !== '' && !touches(member.keySpan, offset),
  );
  return root.isSound && strange.length === 0;
}

/** The same key, with the cursor in place of its value. */
function withoutValue(completion: Completion, mark: Marker): Completion {
  const { insertion } = completion;
  const text = insertion.text.replace(/: .*?(,?)$/s, (_, comma: string) => `: ${mark('')}${comma}`);
  return { ...completion, insertion: { ...insertion, text } };
}

/** The completions of every format that the text could still be. `contexts` has one context for each format. */
export function completeUndetected(contexts: readonly Context[], offset: number, mark: Marker): Completion[] {
  const offers = contexts
    .filter((context) => mayBecome(context, offset))
    .flatMap((context) =>
      complete(context, offset, mark).map((completion, rank) => ({
        completion,
        rank,
        isOptional: !completion.isRequired,
        title: context.manifest.format.title,
      })),
    )
    .sort((a, b) => Number(a.isOptional) - Number(b.isOptional) || a.rank - b.rank);
  return [...groupBy(offers, ({ completion }) => completion.label).values()].flatMap((same) =>
    same.slice(0, 1).map(({ completion }) => {
      const isAgreed = same.every((each) => each.completion.insertion.text === completion.insertion.text);
      const detail = same.map(({ title }) => title).join(', ');
      return { ...(isAgreed || completion.kind !== 'key' ? completion : withoutValue(completion, mark)), detail };
    }),
  );
}
