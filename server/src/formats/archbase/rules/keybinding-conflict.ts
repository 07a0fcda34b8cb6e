import { firstOf } from '../../../base/collections';
import { quote } from '../../../base/wording';
import type { Context } from '../../../core/context';
import type { Fault, Rule } from '../../../core/rule';
import type { Site } from '../../../core/site';
import { sitesOf } from '../../../core/symbols';
import { BUNDLED_COMMANDS } from '../bundled';
import { idOf } from '../dependencies';
import { SHELL_SHORTCUTS } from '../shell';
import { keyCombination } from '../symbols';

interface Holder extends Pick<Fault, 'related'> {
  /** Worded to follow "is taken by". */
  readonly name: string;
}

function shellHolder(keys: string, ownIds: ReadonlySet<string | undefined>): Holder | undefined {
  const purpose = SHELL_SHORTCUTS.get(keys);
  if (purpose) return { name: `the shell, to ${purpose}` };
  const bundled = BUNDLED_COMMANDS.find((each) => each.keys === keys && !ownIds.has(each.id));
  return bundled && { name: `the bundled command ${quote(bundled.id)}` };
}

function otherApp({ manifest, neighbours }: Context, keys: string, site: Site): Holder | undefined {
  const ownApp = manifest.root.at('id').text;
  // A copy of this app has the same keys, which is `duplicate-package` and no second mistake.
  const [other] = firstOf(
    neighbours.occurrences(keyCombination, keys, 'declaration'),
    1,
    ({ detail, owner }) => detail !== site.sibling('id').written && (ownApp === undefined || idOf(owner) !== ownApp),
  );
  return (
    other && {
      name: `the app ${quote(other.owner.name)}`,
      related: [{ path: other.path, range: other.range, message: 'The same keys' }],
    }
  );
}

export const keybindingConflict: Rule = {
  id: 'keybinding-conflict',
  severity: 'warning',
  summary: 'An earlier command here, another app in the workspace, or the shell has the same key combination.',
  why: "Only one of them works, and an app's Ctrl+K takes the launcher away.",
  *check(context) {
    const { manifest } = context;
    const ownIds = new Set(manifest.root.at('contributes', 'commands').items.map((item) => item.at('id').text));
    const earlier = new Map<string, Site>();
    for (const { site, name: keys } of sitesOf(manifest, keyCombination, 'declaration')) {
      const first = earlier.get(keys);
      if (!first) earlier.set(keys, site);
      const holder = first
        ? {
            name: 'an earlier command',
            related: [{ ...manifest.placeOf(first), message: 'The same keys' }],
          }
        : (shellHolder(keys, ownIds) ?? otherApp(context, keys, site));
      if (!holder) continue;
      yield {
        site,
        message: `${quote(site.text ?? keys)} is taken by ${holder.name}, and only one of the two works. Choose other keys.`,
        related: holder.related,
      };
    }
  },
};
