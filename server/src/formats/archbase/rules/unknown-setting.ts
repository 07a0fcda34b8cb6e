import { groupBy } from '../../../base/collections';
import { didYouMean, misspelt, nearest } from '../../../base/nearest';
import { basename } from '../../../base/paths';
import { quote } from '../../../base/wording';
import { locateIn } from '../../../code/script';
import { declaredNames } from '../../../core/choices';
import { nextItem, put } from '../../../core/edits';
import type { Fix } from '../../../core/fix';
import type { Rule } from '../../../core/rule';
import { sampleFor } from '../../../core/sample';
import { declaredElsewhere } from '../../../core/symbols';
import { isTable } from '../../../document/value';
import { isMisplaced } from '../../../rules/key-fixes';
import { BUNDLED_SETTINGS } from '../bundled';
import { changeOf } from '../source/names';
import { sourceOf } from '../source/source';
import { setting } from '../symbols';

export const unknownSetting: Rule = {
  id: 'unknown-setting',
  severity: 'warning',
  summary: 'The source uses a setting that no app in the workspace and no bundled app declares.',
  why: 'Reading it gives `undefined`.',
  fix: 'Changes the source to the nearest setting, or declares it.',
  *check(context) {
    const { manifest, neighbours } = context;
    const uses = sourceOf(context)?.settings ?? [];
    const list = manifest.root.at('contributes', 'settings');
    if (uses.length === 0 || list.state === 'faulty') return;
    const keys = list.items.map((entry) => entry.at('key').text);
    // A key that cannot be read may be any, and so may one in a list that stands in the wrong place.
    if (keys.includes(undefined) || isMisplaced(list, manifest)) return;
    const declared = new Set([...keys, ...BUNDLED_SETTINGS]);
    for (const [key, literals] of groupBy(
      uses.flatMap(({ literal }) => literal ?? []),
      ({ text }) => text,
    )) {
      const [first] = literals;
      if (!first || declared.has(key) || declaredElsewhere(context, setting, key) || !neighbours.isComplete()) continue;
      const inFirst = [
        ...new Map(literals.filter(({ script }) => script === first.script).map((each) => [each.start, each])).values(),
      ];
      const respelling = (to: string): Fix => ({
        title: `Change to ${quote(to)} in ${basename(first.script.path)}`,
        file: { ...changeOf(first, to), edits: inFirst.flatMap((each) => changeOf(each, to).edits) },
      });
      yield {
        site: list,
        message: `${quote(basename(first.script.path))} uses the setting ${quote(key)}, which no app declares, so it has no value.${didYouMean(misspelt(key, declaredNames(context, setting))) || ' Declare it.'}`,
        related: [{ ...locateIn(first.script, first), message: 'Used here' }],
        fixes() {
          const entry = sampleFor(nextItem(list), context);
          return [
            ...nearest(key, declaredNames(context, setting)).map(respelling),
            ...(isTable(entry)
              ? [{ title: `Declare the setting ${quote(key)}`, edits: put(nextItem(list), { ...entry, key }) }]
              : []),
          ];
        },
      };
    }
  },
};
