import { memoizeRecent } from '../../base/memoize';
import { misspelt, named, nearest } from '../../base/nearest';
import { MIB } from '../../base/wording';
import type { TextSchema } from '../../core/meaning';
import { text } from '../../fields/basic';
import { iconChoices, isIconName } from '../../libraries/icons.lazy';
import { languages } from '../../libraries/languages.lazy';
import { isListed } from '../../rules/unknown-name';

// A pass over thousands of names, which each keystroke elsewhere in the manifest would repeat.
const nearestIcons = memoizeRecent(MIB, (icon) => {
  const typos = misspelt(icon, iconChoices());
  return typos.length > 0 ? typos : nearest(icon, iconChoices());
});

const isIcon = isListed({
  noun: 'a name from Material Icons or Material Symbols',
  consequence: 'it names no icon',
  has: (icon) => isIconName(icon),
  nearest: nearestIcons,
});

export const icon = (doc: string): TextSchema =>
  text(doc, [isIcon], { sample: 'extension', choices: () => iconChoices() });

// Country codes that are often written for their language.
const COUNTRIES: Partial<Record<string, string>> = {
  ja: 'jp',
  zh: 'cn',
  da: 'dk',
  el: 'gr',
  cs: 'cz',
  uk: 'ua',
  vi: 'vn',
  he: 'il',
};

function nearestLanguages(typed: string): string[] {
  const base = typed.toLowerCase().split(/[-_]/, 1)[0] ?? '';
  if (languages.has(base)) return [base];
  const exact = [...languages].filter(
    ([code, title]) => COUNTRIES[code] === base || title.toLowerCase().startsWith(base.length > 2 ? base : '?'),
  );
  return exact.length > 0 ? exact.map(([code]) => code) : misspelt(base, named(languages.keys()));
}

const isLanguage = isListed({
  noun: 'an ISO 639-1 language code',
  consequence: 'it names no language',
  has: (code) => languages.has(code),
  nearest: nearestLanguages,
  json: { pattern: '^[a-z]{2}$' },
});

export const language = (): TextSchema =>
  text('A two-letter language code.', [isLanguage], {
    choices: () => Array.from(languages, ([value, title]) => ({ value, doc: `${title}.` })),
  });
