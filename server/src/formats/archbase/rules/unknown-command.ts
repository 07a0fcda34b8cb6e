import { titleCase } from '../../../base/names';
import { didYouMean, misspelt, nearest } from '../../../base/nearest';
import { quote } from '../../../base/wording';
import { declaredNames } from '../../../core/choices';
import { changeTo, nextItem, put } from '../../../core/edits';
import type { Rule } from '../../../core/rule';
import { declaredElsewhere, nameSpan, sitesOf } from '../../../core/symbols';
import { BUNDLED_COMMANDS } from '../bundled';
import { command } from '../symbols';

// A suggestion costs a pass over all commands, so only so many messages get one. The fixes always do.
const MAX_SUGGESTED = 20;

export const unknownCommand: Rule = {
  id: 'unknown-command',
  severity: 'warning',
  summary:
    "A menu item or `onCommand:` names a command that neither this manifest, another app in the workspace, nor the shell's bundled apps declare.",
  why: 'The menu item or the event refers to nothing.',
  fix: 'Changes it to the nearest command, or declares it.',
  *check(context) {
    const { manifest, neighbours } = context;
    const commands = manifest.root.at('contributes', 'commands');
    const ids = commands.items.map((item) => item.at('id'));
    const declared = new Set([...ids.map((id) => id.text), ...BUNDLED_COMMANDS.map(({ id }) => id)]);
    const isInDoubt = commands.state === 'faulty' || ids.some((id) => !id.isSound);
    let suggested = 0;
    for (const { site, name } of sitesOf(manifest, command, 'reference')) {
      if (declared.has(name) || declaredElsewhere(context, command, name) || !neighbours.isComplete()) continue;
      const typos = suggested++ < MAX_SUGGESTED ? misspelt(name, declaredNames(context, command)) : [];
      if (isInDoubt && typos.length === 0) continue;
      const prefix = site.field.meaning.refers?.prefix ?? '';
      yield {
        site,
        span: nameSpan(manifest, site),
        message: `No app declares the command ${quote(name)}, so ${prefix ? 'this event never happens' : 'this menu item has nothing to run'}.${didYouMean(typos) || ' Declare it in "contributes.commands".'}`,
        fixes: () => [
          ...nearest(name, declaredNames(context, command)).map((id) => changeTo(site, prefix + id)),
          {
            title: `Declare the command ${quote(name)}`,
            edits: put(nextItem(commands), {
              id: name,
              title: titleCase(name.slice(name.lastIndexOf('.') + 1)) || name,
            }),
          },
        ],
      };
    }
  },
};
