import { didYouMean, misspelt, nearest } from '../../../base/nearest';
import { quote } from '../../../base/wording';
import { declaredNames } from '../../../core/choices';
import type { Context } from '../../../core/context';
import { changeTo } from '../../../core/edits';
import type { Fault, Rule } from '../../../core/rule';
import type { Site } from '../../../core/site';
import { nameSpan, sitesOf } from '../../../core/symbols';
import { gapIf } from '../../../core/unchecked';
import { sourceOf } from '../code/code';
import { referenceJudge, unseenName } from '../code/references';
import { fixesToDeclare, undeclaredUse } from '../code/undeclared';
import { command } from '../symbols';

// A suggestion costs a pass over all commands, so only so many messages get one. The fixes always do.
const MAX_SUGGESTED = 20;

function danglingReference(site: Site, name: string, typos: readonly string[], context: Context): Fault {
  const prefix = site.field.meaning.refers?.prefix ?? '';
  return {
    site,
    span: nameSpan(context.manifest, site),
    message: `No app declares the command ${quote(name)}, so ${prefix ? 'this event never happens' : 'this menu item has nothing to run'}.${didYouMean(typos) || ' Declare it in "contributes.commands".'}`,
    fixes: () => [
      ...nearest(name, declaredNames(context, command)).map((id) => changeTo(site, prefix + id)),
      ...fixesToDeclare(command, name, context),
    ],
  };
}

export const unknownCommand: Rule = {
  id: 'unknown-command',
  severity: 'warning',
  summary:
    "A menu item, `onCommand:` or a `commands.execute` in the source names a command that neither this app, another in the workspace, nor the shell's bundled apps declare or register.",
  why: 'The menu item, the event or the call refers to nothing.',
  fix: 'Changes it to the nearest command, or declares it.',
  *check(context) {
    const { manifest } = context;
    const commands = manifest.root.at('contributes', 'commands');
    const source = sourceOf(context);
    const exists = referenceJudge(command, source, context);
    let suggested = 0;
    const typosOf = (name: string): string[] =>
      suggested++ < MAX_SUGGESTED ? misspelt(name, declaredNames(context, command)) : [];
    for (const { site, name } of sitesOf(manifest, command, 'reference')) {
      const verdict = exists(name);
      yield* gapIf(verdict, site, quote(name));
      if (verdict === false) yield danglingReference(site, name, typosOf(name), context);
    }
    if (!source) return;
    yield* gapIf(unseenName(source.executions, exists), commands, 'the commands');
    for (const [name, namings] of source.executions.byName) {
      const verdict = exists(name, namings);
      yield* gapIf(verdict, commands, 'the commands');
      if (verdict !== false) continue;
      yield* undeclaredUse(
        commands,
        command,
        namings,
        `runs the command ${quote(name)}, which no app declares or registers`,
        context,
      );
    }
  },
};
