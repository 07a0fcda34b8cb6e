import { locate } from '../../../analysis/modules/script';
import { didYouMean, misspelt, nearest } from '../../../base/nearest';
import { quote } from '../../../base/wording';
import { put } from '../../../core/edits';
import type { Fix } from '../../../core/fix';
import { startOf } from '../../../core/location';
import type { Manifest } from '../../../core/manifest';
import type { Rule } from '../../../core/rule';
import type { Site } from '../../../core/site';
import { sitesOf, usesOf } from '../../../core/symbols';
import { gapIf } from '../../../core/unchecked';
import { handlerJudge, MAX_COMPARED, undeclaredHandlers } from '../code/answers';
import { sourceOf } from '../code/code';
import { command } from '../symbols';

/** The references are removed too, or the fix would leave them dangling. */
function renaming(manifest: Manifest, site: Site, name: string, to: string): Fix {
  const references = usesOf(manifest, { kind: command, name, role: 'reference' }, 'reference');
  return {
    title: `Change to ${quote(to)}`,
    edits: [site, ...references].flatMap((each) => put(each, (each.field.meaning.refers?.prefix ?? '') + to)),
  };
}

export const commandUnhandled: Rule = {
  id: 'command-unhandled',
  isNextStep: true,
  severity: 'warning',
  summary: 'No handler is registered for a declared command.',
  why: 'The palette lists the command, and choosing it does nothing.',
  fix: 'Changes it to the nearest id that the source registers.',
  *check(context) {
    const { manifest } = context;
    const source = sourceOf(context);
    if (!source) return;
    const declared = sitesOf(manifest, command, 'declaration');
    const isHandled = handlerJudge(source, context);
    const judged = declared.map((each) => ({ ...each, verdict: isHandled(each.name) }));
    for (const { site, name, verdict } of judged) yield* gapIf(verdict, site, `the handler of ${quote(name)}`);
    const unhandled = judged.filter(({ verdict }) => verdict === false);
    if (unhandled.length === 0) return;
    const { byName } = source.handlers;
    const candidates = undeclaredHandlers(source, context);
    const [entry] = source.code.graph.entries;
    for (const [index, { site, name }] of unhandled.entries()) {
      const typos = index < MAX_COMPARED ? misspelt(name, candidates) : [];
      const near = byName.get(typos[0] ?? '')?.[0]?.use;
      const place = near ? locate(near) : entry && startOf(entry.path);
      yield {
        site,
        message: `Nothing in the source handles ${quote(name)}, so its palette entry does nothing.${didYouMean(typos) || ' Register it with useCommand.'}`,
        related: place && [{ ...place, message: near ? 'A handler that no command has' : "The app's source" }],
        fixes: () => nearest(name, candidates).map((id) => renaming(manifest, site, name, id)),
      };
    }
  },
};
