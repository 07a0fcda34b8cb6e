import { quote } from '../base/wording';
import { removalFrom } from '../core/edits';
import type { Rule } from '../core/rule';
import { repeats } from './repeats';

export const duplicateItem: Rule = {
  id: 'duplicate-item',
  severity: 'warning',
  summary: 'A list repeats an item, such as a permission, a platform, an event or a command id.',
  why: 'A repeat adds nothing, and usually stands where something else was meant.',
  fix: 'Removes a repeated text.',
  *check({ manifest }) {
    for (const { site, text, first } of repeats(manifest, duplicateItem, true)) {
      const { parent, key } = site;
      const isPlain = parent && typeof key === 'number';
      yield {
        site,
        message: `${quote(text)} is already in this list. ${isPlain ? 'Remove the repeat' : 'Merge the two, or rename one'}.`,
        related: [{ ...manifest.placeOf(first), message: 'First listed here' }],
        safe: isPlain,
        fixes: () => (isPlain ? [removalFrom(parent, key, 'Remove the repeat')] : []),
      };
    }
  },
};
