import { alternatives, quote } from '../../../base/wording';
import { removalFrom } from '../../../core/edits';
import type { Rule } from '../../../core/rule';
import { isRequired, showsAbsences } from '../../../rules/missing-field';
import { entryPointsOn } from '../entry-points';
import { ENTRY_FUNCTIONS, runsOn } from '../host';

export const platformEntry: Rule = {
  id: 'platform-entry',
  severity: 'warning',
  summary: 'A listed platform runs none of the entry points.',
  why: '`gui` does not run on `esp32`, and `cli` not on `mobile` or `web`, so the package does nothing there.',
  fix: 'Removes the platform.',
  *check(context) {
    const { root } = context.manifest;
    const platforms = root.at('platforms');
    for (const [index, site] of platforms.items.entries()) {
      const platform = site.text;
      if (platform === undefined) continue;
      const entryPoints = entryPointsOn(root, platform);
      const kinds = [...ENTRY_FUNCTIONS.keys()];
      // A missing entry point that another rule reports is treated as present.
      const isCovered = (kind: string): boolean => {
        const { isAbsent, field } = entryPoints.at(kind);
        return (
          !isAbsent || isRequired(field, entryPoints) || field.meaning.recommended?.(entryPoints, context) !== undefined
        );
      };
      const usable = kinds.filter((kind) => runsOn(kind, platform));
      if (!showsAbsences(entryPoints) || usable.some(isCovered)) continue;
      yield {
        site,
        message: `${quote(platform)} runs none of the entry points, so the package does nothing there. Add ${alternatives(usable)}, or drop the platform.`,
        fixes: () => [removalFrom(platforms, index, `Remove ${quote(platform)}`)],
      };
    }
  },
};
