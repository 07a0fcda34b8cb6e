import { firstOf } from '../base/collections';
import { dirname, relative } from '../base/paths';
import { printable, quote } from '../base/wording';
import type { Rule } from '../core/rule';

const MAX_LINKED = 5;

export const duplicatePackage: Rule = {
  id: 'duplicate-package',
  severity: 'warning',
  summary: 'Another manifest of this flavour in the workspace claims the same identity. It is reported on each.',
  why: 'Only one of the two can be installed: the second replaces the first or is ignored.',
  *check({ manifest, neighbours }) {
    for (const site of manifest.sites) {
      const kind = site.field.meaning.declares;
      const name = neighbours.includesSelf && kind?.isIdentity && site.text;
      const twins = name ? firstOf(neighbours.occurrences(kind, name, 'declaration'), MAX_LINKED) : [];
      if (!name || !twins[0]) continue;
      const other = printable(relative(dirname(manifest.path), twins[0].path));
      yield {
        site,
        message: `The ${kind.noun} ${quote(name)} is also claimed by ${other}, and ${manifest.format.host} keeps only one of them. Give each package its own.`,
        related: twins.map(({ path, range }) => ({ path, range, message: `The same ${kind.noun}` })),
      };
    }
  },
};
