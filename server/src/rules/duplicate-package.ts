import { firstOf } from '../base/collections';
import { dirname, relative } from '../base/paths';
import { printable, quote } from '../base/wording';
import type { Context, Occurrence } from '../core/context';
import type { SymbolKind } from '../core/meaning';
import type { Fault, Rule } from '../core/rule';
import type { Site } from '../core/site';

const MAX_LINKED = 5;

/** `isRival` leaves out those that share the name and are reported for something else. */
export function claimedTwice(
  site: Site,
  kind: SymbolKind,
  { manifest, neighbours }: Context,
  isRival?: (other: Occurrence) => boolean,
): Fault[] {
  const name = site.text;
  const twins = name ? firstOf(neighbours.occurrences(kind, name, 'declaration'), MAX_LINKED, isRival) : [];
  if (!name || !twins[0] || !neighbours.includesSelf()) return [];
  const other = printable(relative(dirname(manifest.path), twins[0].path));
  return [
    {
      rule: duplicatePackage,
      site,
      message: `The ${kind.noun} ${quote(name)} is also used by ${other}, and it must be unique. Change one of the two.`,
      related: twins.map(({ path, range }) => ({ path, range, message: `The same ${kind.noun}` })),
    },
  ];
}

export const duplicatePackage: Rule = {
  id: 'duplicate-package',
  severity: 'warning',
  summary: 'Another manifest of this flavour in the workspace claims the same identity. It is reported on each.',
  why: 'A host knows a package by its identity, so it cannot hold both.',
  *check(context) {
    for (const site of context.manifest.sites) {
      const kind = site.field.meaning.declares;
      if (kind?.isIdentity) yield* claimedTwice(site, kind, context);
    }
  },
};
