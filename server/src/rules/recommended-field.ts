import { quote } from '../base/wording';
import type { Context } from '../core/context';
import { prefixOf } from '../core/files';
import { type Related, startOf } from '../core/location';
import type { Rule } from '../core/rule';
import { sampleFor } from '../core/sample';
import type { Site } from '../core/site';
import { addFixes } from './key-fixes';
import { isRequired, showsAbsences } from './missing-field';

/** The file that the absent field would name, where it is there. */
function fileAbout(site: Site, context: Context): Related[] {
  const { file } = site.field.meaning;
  const path = file && sampleFor(site, context);
  const lookup = file && typeof path === 'string' ? context.files?.find(prefixOf(file) + path) : undefined;
  return lookup?.found === 'file' ? [{ ...startOf(lookup.path), message: 'The file' }] : [];
}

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
          related: fileAbout(site, context),
          fixes: () => addFixes(site, context),
        };
      }
    }
  },
};
