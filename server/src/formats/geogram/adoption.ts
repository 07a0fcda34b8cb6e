import { type Module, succeeded } from '../../analysis/parse/module';
import { child } from '../../base/paths';
import { type Adoption, type AdoptionStep, firstFileWith, likeliestOf } from '../../core/adoption';
import { openable, type PackageFiles, unread } from '../../core/package-files';
import { demandsOf } from './code/demands';
import { LANGUAGE } from './code/language';
import { ENTRY_FUNCTIONS } from './host';

const scriptsIn = (files: PackageFiles): string[] =>
  (files.namesIn(files.folder) ?? []).filter((name) => name.endsWith('.js')).sort();

/** Each entry point is the first script at the top of the folder that exports its function. */
const takeEntryPoints: AdoptionStep = function* (_context, files) {
  const scripts = scriptsIn(files);
  const exportsIn = (name: string): Module['exports'] | undefined => {
    const path = openable(files.find(name));
    return typeof path === 'string' ? succeeded(LANGUAGE.parse(files, path))?.exports : undefined;
  };
  for (const name of scripts.filter((each) => !exportsIn(each))) {
    yield unread(child(files.folder, name), 'does not parse');
  }
  const found = [...ENTRY_FUNCTIONS].flatMap(([key, exported]) => {
    const exporting = scripts.filter((name) => exportsIn(name)?.has(exported));
    return likeliestOf(['entry_points', key], exporting, `the script that exports "${exported}"`);
  });
  yield* found;
  if (found.length > 0 && !found.some(({ path }) => path.includes('gui'))) {
    yield { path: ['entry_points', 'gui'] };
  }
};

const dropUnusedScript: AdoptionStep = ({ manifest }) =>
  demandsOf(manifest.root).some(({ script }) => script.text === 'main.js') ? [] : [{ replaces: /^main\.js$/ }];

export const adoption: Adoption = {
  signIn: (files) => firstFileWith(/\bgeogram\.\w+\./, files, scriptsIn(files)),
  identity: ['id'],
  fromName: [['name'], ['folder_name']],
  facts: {
    version: ['version'],
    description: ['description'],
    author: ['author', 'name'],
    license: ['license'],
    repository: ['repository'],
  },
  steps: [takeEntryPoints, dropUnusedScript],
};
