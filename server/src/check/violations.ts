// Turns each broken constraint into a fault, with the suggestions that would really mend it.
import { quote } from '../base/wording';
import type { Context } from '../core/context';
import { changeTo } from '../core/edits';
import { accepts, brokenBy } from '../core/field';
import type { Constraint } from '../core/meaning';
import type { Fault } from '../core/rule';
import type { Site } from '../core/site';
import { declaredElsewhere } from '../core/symbols';
import { messageOf } from '../core/verdict';

const MAX_SUGGESTIONS = 4;

function isUsable(text: string, site: Site, context: Context): boolean {
  const { declares } = site.field.meaning;
  return accepts(site.field, text) && !(declares?.isIdentity && declaredElsewhere(context, declares, text));
}

/** A respelling may break the next constraint: "Shared Folder" is well formed as a name, and reserved. */
function mended(text: string, violation: Constraint, site: Site, context: Context): readonly string[] {
  const next = brokenBy(site.field, text);
  return next && next !== violation ? (next.explain(text, site, context).suggestions ?? []) : [text];
}

function explain(site: Site, violation: Constraint, context: Context): Fault {
  const text = site.written ?? context.manifest.sourceOf(site.node ?? context.manifest.document.head);
  const explanation = violation.explain(text, site, context);
  const { suggestions = [], otherwise = [], safe, fixes } = explanation;
  const message = messageOf(explanation, context.manifest.format, violation.enforcer);
  const usable = (texts: readonly string[]): string[] =>
    [...new Set(texts)].filter((each) => isUsable(each, site, context));
  const likely = usable(suggestions.flatMap((each) => mended(each, violation, site, context))).slice(
    0,
    MAX_SUGGESTIONS,
  );
  return {
    rule: violation.rule,
    site,
    safe: safe && likely[0] === suggestions[0],
    message: likely[0] === undefined ? message : `${message} Try ${quote(likely[0])}.`,
    fixes: () => [
      ...likely.map((each) => changeTo(site, each)),
      ...(fixes?.() ?? []),
      ...(likely.length > 0 ? [] : usable(otherwise).map((each) => changeTo(site, each, { arbitrary: true }))),
    ],
  };
}

export function* violations(context: Context): Iterable<Fault> {
  for (const site of context.manifest.sites) {
    if (typeof site.violation === 'object') yield explain(site, site.violation, context);
  }
}
