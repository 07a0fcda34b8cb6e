import { isMistaken } from '../../../analysis/calls';
import { quote } from '../../../base/wording';
import type { Rule } from '../../../core/rule';
import { declaredElsewhere } from '../../../core/symbols';
import { isMisplaced } from '../../../rules/key-fixes';
import { BUNDLED_SETTINGS } from '../bundled';
import { sourceOf } from '../code/code';
import { ownNames } from '../code/names';
import { undeclaredUse } from '../code/undeclared';
import { setting } from '../symbols';

export const unknownSetting: Rule = {
  id: 'unknown-setting',
  severity: 'warning',
  summary: 'The source uses a setting that no app in the workspace and no bundled app declares.',
  why: 'Reading it gives `undefined`.',
  fix: 'Changes the source to the nearest setting, or declares it.',
  *check(context) {
    const { manifest, neighbours } = context;
    const used = sourceOf(context)?.settings.byName;
    const list = manifest.root.at('contributes', 'settings');
    if (!used?.size || list.state === 'faulty') return;
    const keys = list.items.map((entry) => entry.at('key').text);
    // A key that cannot be read may be any, and so may one in a list that stands in the wrong place.
    if (keys.includes(undefined) || isMisplaced(list, manifest)) return;
    const declared = new Set([...keys, ...BUNDLED_SETTINGS]);
    for (const [key, namings] of used) {
      if (declared.has(key) || declaredElsewhere(context, setting, key) || !neighbours.isComplete()) continue;
      if (!isMistaken(key, namings, ownNames(manifest, setting))) continue;
      const fault = `uses the setting ${quote(key)}, which no app declares, so it has no value`;
      yield* undeclaredUse(list, setting, namings, fault, context);
    }
  },
};
