import { kebabCase } from '../../base/names';
import type { Site } from '../../core/site';
import { matches } from '../../rules/invalid-format';
import { notReserved } from '../../rules/reserved-name';
import { CORE_APPS, SYSTEM_FOLDERS } from './host';

/** Folder names to suggest for this package. The most descriptive is first, and the last ones are sure to be free. */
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
    inSchema: /^[a-z](-?[a-z0-9]){1,63}$/,
    noun: 'a folder name',
    demand: '2 to 64 lower-case letters, digits and single hyphens, starting with a letter and not ending in a hyphen',
    respell: (folder) =>
      [kebabCase(kebabCase(folder).slice(0, 64)), kebabCase(`app ${folder}`)]
        .filter((each) => /^[a-z]./.test(each))
        .slice(0, 1),
  }),
];
