import { quote } from '../base/wording';
import type { Rule } from '../core/rule';
import { addFixes } from './key-fixes';
import { isRequired, showsAbsences } from './missing-field';

export const recommendedField: Rule = {
  id: 'recommended-field',
  severity: 'warning',
  summary: 'A field is absent that the package will not work well without.',
  why: 'The host loads the package, but a part of it never shows or never runs.',
  fix: 'Inserts the field.',
  *check(context) {
    for (const owner of context.manifest.sites) {
      if (!owner.field.properties || !showsAbsences(owner)) continue;
      for (const [key, field] of owner.field.properties) {
        const { recommended } = field.meaning;
        const site = recommended && owner.at(key);
        const reason = site?.isAbsent && !isRequired(field, owner) && recommended?.(owner, context);
        if (!reason) continue;
        yield {
          site,
          message: `${quote(key)} is missing, and ${reason}. Add it.`,
          fixes: () => addFixes(site, context),
        };
      }
    }
  },
};
