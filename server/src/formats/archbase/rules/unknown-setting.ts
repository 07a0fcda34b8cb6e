import { quote } from '../../../base/wording';
import type { Rule } from '../../../core/rule';
import { gapIf } from '../../../core/unchecked';
import { sourceOf } from '../code/code';
import { referenceJudge, unseenName } from '../code/references';
import { undeclaredUse } from '../code/undeclared';
import { setting } from '../symbols';

export const unknownSetting: Rule = {
  id: 'unknown-setting',
  severity: 'warning',
  summary: 'The source uses a setting that no app in the workspace and no bundled app declares.',
  why: 'Reading it gives `undefined`.',
  fix: 'Changes the source to the nearest setting, or declares it.',
  *check(context) {
    const source = sourceOf(context);
    if (!source) return;
    const list = context.manifest.root.at('contributes', 'settings');
    const exists = referenceJudge(setting, source, context);
    yield* gapIf(unseenName(source.settings, exists), list, 'the settings');
    for (const [key, namings] of source.settings.byName) {
      const verdict = exists(key, namings);
      yield* gapIf(verdict, list, 'the settings');
      if (verdict !== false) continue;
      const fault = `uses the setting ${quote(key)}, which no app declares, so it has no value`;
      yield* undeclaredUse(list, setting, namings, fault, context);
    }
  },
};
