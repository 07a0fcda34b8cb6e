// Turns each broken constraint into a fault, with the suggestions that would really mend it.
import { firstOf } from '../base/collections';
import { isFaithful } from '../base/faithful';
import { asSeen, codePointOf, firstInvisible } from '../base/invisible';
import { MAX_NAME_LENGTH } from '../base/nearest';
import { placeholderIn } from '../base/placeholder';
import { quote, series } from '../base/wording';
import type { Context } from '../core/context';
import { changeTo, put, removal } from '../core/edits';
import { accepts, brokenBy } from '../core/field';
import type { Fix } from '../core/fix';
import type { Constraint, Explanation } from '../core/meaning';
import type { Fault } from '../core/rule';
import type { Site } from '../core/site';
import { isListedBeside, isPartOf, isValidReplacement, severalValues } from '../core/suggestions';
import { messageOf } from '../core/verdict';

const MAX_SUGGESTIONS = 4;

/** A respelling may break the next constraint: "Shared Folder" is well formed as a name, and reserved. */
function mended(text: string, violation: Constraint, site: Site, context: Context): readonly string[] {
  const next = brokenBy(site.field, text);
  return next && next !== violation ? (next.explain(text, site, context).suggestions ?? []) : [text];
}

function splitFix(site: Site, [first, ...rest]: readonly string[]): Fix[] {
  const [array, key] = [site.parent?.node, site.key];
  if (first === undefined || array?.type !== 'array' || typeof key !== 'number') return [];
  const edits = [...put(site, first), { op: 'append', array, values: rest, index: key + 1 } as const];
  return [{ title: `Split into ${series([first, ...rest].map(quote), 'and')}`, edits }];
}

/** Generic mistakes, such as a placeholder or stray white space, come first: they explain more than the constraint does. */
function causeOf(text: string, site: Site, own: Explanation): Explanation {
  if (own.isSpecific || site.written === undefined || text.length > MAX_NAME_LENGTH) return own;
  const { outcome } = own;
  const placeholder = placeholderIn(text);
  if (placeholder) {
    return {
      fault: `${quote(placeholder)} is a template placeholder that nothing has filled in`,
      outcome,
      advice: 'Put the value here.',
    };
  }
  const seen = asSeen(text).trim();
  if (seen !== text && seen !== '' && accepts(site.field, seen)) {
    const invisible = firstInvisible(text);
    const slip = invisible ? `an invisible character (${codePointOf(invisible)})` : 'white space around it';
    return {
      fault: `${quote(text)} has ${slip}`,
      outcome,
      suggestions: [seen],
      safe: own.safe && own.suggestions?.[0] === seen,
    };
  }
  const values = severalValues(site.field, text);
  if (!values) return own;
  const advice = typeof site.key === 'number' ? 'Give each an item of its own.' : 'Choose one.';
  const unlisted = values.filter((value) => !isListedBeside(site, value));
  return { fault: `${quote(text)} is several values in one`, outcome, advice, fixes: () => splitFix(site, unlisted) };
}

function explain(site: Site, violation: Constraint, context: Context): Fault {
  const text = site.written ?? context.manifest.sourceOf(site.node ?? context.manifest.document.head);
  const explanation = causeOf(text, site, violation.explain(text, site, context));
  const { suggestions = [], otherwise = [], safe, mayUncover, fixes } = explanation;
  const message = messageOf(explanation, context.manifest.format, violation.enforcer);
  const faithful = (texts: readonly string[]): string[] =>
    [...new Set(texts)].filter((each) => isFaithful(text, each) && !isPartOf(site.field, text, each));
  const meant = faithful(
    suggestions.flatMap((each) => [...mended(each, violation, site, context), ...(mayUncover ? [each] : [])]),
  );
  // The intended value may be in the list already. Then nothing is suggested, since the next best would be wrong.
  const repeated = meant[0] !== undefined && isListedBeside(site, meant[0]) ? meant[0] : undefined;
  const valid = firstOf(meant, MAX_SUGGESTIONS, (each) => isValidReplacement(site, each, context));
  const likely = repeated !== undefined ? [] : mayUncover && valid.length === 0 ? meant.slice(-1) : valid;
  const advice =
    likely[0] !== undefined ? ` Try ${quote(likely[0])}.` : repeated ? ` ${quote(repeated)} is there already.` : '';
  return {
    rule: violation.rule,
    site,
    safe: safe && likely[0] === suggestions[0],
    message: message + advice,
    fixes: () => [
      ...likely.map((each) => ({ ...changeTo(site, each), mayUncover })),
      ...(fixes?.() ?? []),
      ...(repeated && !site.isKey ? removal(site) : []),
      ...(likely.length > 0 || repeated || otherwise.some((each) => isPartOf(site.field, text, each))
        ? []
        : faithful(otherwise).map((each) => changeTo(site, each, { arbitrary: true }))),
    ],
  };
}

export function* violations(context: Context): Iterable<Fault> {
  for (const site of context.manifest.sites) {
    if (typeof site.violation === 'object') yield explain(site, site.violation, context);
  }
}
