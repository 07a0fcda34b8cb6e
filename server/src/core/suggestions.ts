// Which texts a message may suggest. This runs on a keystroke, so it looks at one value and never checks the whole again.
import { getOrCreate } from '../base/collections';
import { withoutCaseAndPunctuation } from '../base/names';
import { MAX_NAME_LENGTH } from '../base/nearest';
import { declaredNames } from './choices';
import type { Context } from './context';
import { accepts, type Field } from './field';
import { fileAt } from './files';
import { Site } from './site';
import { declaredElsewhere, symbolAt } from './symbols';

/** A site as it would be with another text. */
function siteWith(site: Site, value: string): Site {
  const { start = 0, end = 0 } = site.node ?? {};
  return new Site(site.field, { type: 'string', value, start, end }, site.parent, site.key, site.member);
}

// Gathered once, since each of a list's thousands of items may be at fault.
const listed = new WeakMap<Site, Set<string | undefined>>();

/** Whether the list or the object around a site already has this item or key. */
export function isListedBeside({ parent, key, isKey }: Site, text: string): boolean {
  if (!parent) return false;
  if (isKey) return parent.children?.has(text) === true;
  return (
    typeof key === 'number' &&
    getOrCreate(listed, parent, () => new Set(parent.items.map((item) => item.text))).has(text)
  );
}

function clashes(site: Site, text: string, context: Context): boolean {
  const { declares, unique } = site.field.meaning;
  const rivals = unique ? (site.parent?.parent?.items ?? []).map((entry) => entry.at(site.key ?? '').text) : [];
  if (isListedBeside(site, text) || rivals.includes(text)) return true;
  if (declares?.isIdentity) return declaredElsewhere(context, declares, text) !== undefined;
  return declares?.isTaken?.(declares.canonical?.(text) ?? text, site, context) === true;
}

function dangles(trial: Site, context: Context): boolean {
  const symbol = symbolAt(trial);
  const { definition } = trial.field.meaning;
  if (symbol?.role === 'reference') {
    return !declaredNames(context, symbol.kind).some(({ value }) => value === symbol.name);
  }
  if (definition && context.files) return !definition(trial, context);
  return (fileAt(trial, context)?.found ?? 'file') !== 'file';
}

/** Whether a site would be valid with this text, as far as can be seen without a full check. */
export function isValidReplacement(site: Site, text: string, context: Context): boolean {
  const trial = siteWith(site, text);
  const holds = site.field.meaning.constraints?.every((constraint) => constraint.holds?.(trial) !== false) ?? true;
  return holds && accepts(site.field, text) && !clashes(site, text, context) && !dangles(trial, context);
}

const BETWEEN_VALUES = [/[\s,;|，、；]+/, /[\s,;|/+&]+/];

const partsOf = (text: string, separator: RegExp): string[] =>
  text.split(separator).filter((part) => !/^(?:|and|or)$/i.test(part));

/** The members of a field's set that one string holds, where it holds several: `"storage, network"`. */
export function severalValues(field: Field, text: string): string[] | undefined {
  if (typeof field.meaning.choices !== 'object' || text.length > MAX_NAME_LENGTH) return undefined;
  return BETWEEN_VALUES.map((separator) => [...new Set(partsOf(text, separator))]).find(
    (parts) => parts.length > 1 && parts.every((part) => accepts(field, part)),
  );
}

/** Whether a member of a field's set is only one of the words that were written. */
export function isPartOf(field: Field, text: string, suggested: string): boolean {
  const parts =
    typeof field.meaning.choices === 'object'
      ? partsOf(text, /[\s/+&]+/)
          .map(withoutCaseAndPunctuation)
          .filter(Boolean)
      : [];
  return parts.length > 1 && parts.includes(withoutCaseAndPunctuation(suggested));
}
