// The kinds of field that the manifest, its hooks and its translations share.
import { kebabCase } from '../../base/names';
import { misspelt, named, nearest } from '../../base/nearest';
import type { TextSchema } from '../../core/meaning';
import type { Site } from '../../core/site';
import { type More, text } from '../../fields/basic';
import { insidePackage } from '../../fields/path';
import { iconChoices, isIconName } from '../../libraries/icons.lazy';
import { languages } from '../../libraries/languages.lazy';
import { fileMissing } from '../../rules/file-missing';
import { matches } from '../../rules/invalid-format';
import { notEmpty } from '../../rules/invalid-value';
import { notReserved } from '../../rules/reserved-name';
import { atMost } from '../../rules/too-long';
import { isListed } from '../../rules/unknown-name';
import { CORE_APPS, SYSTEM_FOLDERS } from './host';
import { scriptFor } from './scripts/demands';

export const name = (doc: string, more?: More): TextSchema => text(doc, [notEmpty, atMost(64)], more);

export const description = (doc: string, more?: More): TextSchema => text(doc, [notEmpty, atMost(256)], more);

const isScript = matches(/\.js$/, {
  noun: 'a script',
  demand: 'the path of a ".js" file',
  respell: (path) => (path ? [`${path.replace(/\.\w*$/, '')}.js`] : []),
});

export const script = (doc: string, more?: More): TextSchema =>
  text(doc, [...insidePackage('any'), isScript], {
    file: {
      rule: fileMissing,
      consequence: 'the installer refuses the package',
      extensions: ['.js'],
      starter: scriptFor,
    },
    ...more,
  });

/** Folder names for this package, from the one that says most about it to the ones that are sure to be free. */
export function otherFolderNames(reserved: string, { root }: Site): string[] {
  const [last = '', owner = ''] = (root.at('id').written ?? '').split('.').reverse();
  const title = root.at('name').written ?? '';
  const kind = root.at('kind').text ?? 'app';
  const own = [last, title].filter((each) => kebabCase(each) !== kebabCase(reserved));
  return [...own, `${owner} ${last}`, `${reserved} ${own[0] ?? kind}`, `${reserved} ${kind}`, `my ${reserved}`].map(
    kebabCase,
  );
}

export const folderNameConstraints = [
  notReserved({
    names: [...CORE_APPS, ...SYSTEM_FOLDERS],
    purpose: (folder) =>
      SYSTEM_FOLDERS.includes(folder) ? "a folder of Geogram's own" : 'the folder of a core Geogram app',
    alternatives: otherFolderNames,
  }),
  matches(/^(?!.*--)[a-z][a-z0-9-]{0,62}[a-z0-9]$/, {
    noun: 'a folder name',
    demand: '2 to 64 lower-case letters, digits and single hyphens, starting with a letter and not ending in a hyphen',
    respell: (folder) =>
      [kebabCase(kebabCase(folder).slice(0, 64)), kebabCase(`app ${folder}`)]
        .filter((each) => /^[a-z]./.test(each))
        .slice(0, 1),
  }),
];

const isIcon = isListed({
  noun: 'a name from Material Icons or Material Symbols',
  consequence: 'no icon is shown',
  has: (icon) => isIconName(icon),
  nearest(icon) {
    const typos = misspelt(icon, iconChoices());
    return typos.length > 0 ? typos : nearest(icon, iconChoices());
  },
});

export const icon = (doc: string): TextSchema =>
  text(doc, [isIcon], {
    sample: 'extension',
    choices: () => iconChoices(),
  });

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
  consequence: 'this translation is never shown',
  has: (code) => languages.has(code),
  nearest: nearestLanguages,
  json: { pattern: '^[a-z]{2}$' },
});

export const language = (): TextSchema =>
  text('A two-letter language code.', [isLanguage], {
    choices: () => Array.from(languages, ([value, title]) => ({ value, doc: `${title}.` })),
  });
