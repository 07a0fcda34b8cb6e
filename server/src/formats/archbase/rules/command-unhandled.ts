import { didYouMean, misspelt, named, nearest } from '../../../base/nearest';
import { quote } from '../../../base/wording';
import { locateIn } from '../../../code/script';
import { put } from '../../../core/edits';
import type { Fix } from '../../../core/fix';
import type { Manifest } from '../../../core/manifest';
import type { Rule } from '../../../core/rule';
import type { Site } from '../../../core/site';
import { sitesOf, usesOf } from '../../../core/symbols';
import { sourceOf } from '../source/source';
import { command } from '../symbols';

// A suggestion costs a pass over all handlers, so only so many messages get one. The fixes always do.
const MAX_SUGGESTED = 20;

/** The references go along, or the fix would leave them dangling. */
function renaming(manifest: Manifest, site: Site, name: string, to: string): Fix {
  const references = usesOf(manifest, { kind: command, name, role: 'reference' }, 'reference');
  return {
    title: `Change to ${quote(to)}`,
    edits: [site, ...references].flatMap((each) => put(each, (each.field.meaning.refers?.prefix ?? '') + to)),
  };
}

export const commandUnhandled: Rule = {
  id: 'command-unhandled',
  severity: 'warning',
  summary: "A declared command's id stands as a string nowhere in the app's source.",
  why: 'The palette lists the command, and choosing it does nothing.',
  fix: 'Changes it to the nearest id that the source registers.',
  *check(context) {
    const { manifest } = context;
    const source = sourceOf(context);
    if (!source || source.hasHiddenHandlers) return;
    const declared = sitesOf(manifest, command, 'declaration');
    const unhandled = declared.filter(({ name }) => !source.strings.has(name));
    if (unhandled.length === 0) return;
    const ids = new Set(declared.map(({ name }) => name));
    const spare = source.handlers.filter(({ literal }) => literal && !ids.has(literal.text));
    const candidates = named(spare.map(({ prefix }) => prefix));
    const [entry] = source.graph.scripts.values();
    for (const [index, { site, name }] of unhandled.entries()) {
      const typos = index < MAX_SUGGESTED ? misspelt(name, candidates) : [];
      const near = spare.find(({ prefix }) => prefix === typos[0]);
      const place = near ? locateIn(near.script, near) : entry && locateIn(entry, { start: 0, end: 0 });
      yield {
        site,
        message: `Nothing in the source handles ${quote(name)}, so its palette entry does nothing.${didYouMean(typos) || ' Register it with useCommand.'}`,
        related: place && [{ ...place, message: near ? 'A handler that no command has' : "The app's source" }],
        fixes: () => nearest(name, candidates).map((id) => renaming(manifest, site, name, id)),
      };
    }
  },
};
