import { type Adoption, type AdoptionStep, likeliestOf } from '../../core/adoption';
import type { PackageFiles } from '../../core/package-files';
import { MODULE } from './rules/module-name';

const PAGES = ['ui/index.html', 'dist/index.html', 'index.html'];

const present = (files: PackageFiles, names: readonly string[]): string[] =>
  names.filter((name) => files.find(name).found === 'file');

/** One under another name is still the author's component. `module-name` then says what to call it. */
const componentsIn = (files: PackageFiles): string[] =>
  present(files, [MODULE, ...(files.namesIn(files.folder) ?? []).filter((name) => name.endsWith('.wasm')).sort()]);

const takeFiles: AdoptionStep = function* (_context, files) {
  const [components, pages] = [componentsIn(files), present(files, PAGES)];
  yield* likeliestOf(['runtime', 'module'], components, 'the folder');
  if (components.length > 0) {
    yield { replaces: /^app\.wa(?:t|sm)$|^BUILDING\.md$/, nextStep: '"waybill pack" makes the archive.' };
  }
  yield* likeliestOf(['ui', 'entry'], pages, 'the folder');
  if (pages.length > 0) yield { replaces: /^ui\// };
};

export const adoption: Adoption = {
  signIn: (files) => present(files, [MODULE])[0],
  identity: ['package', 'id'],
  fromName: [['package', 'name']],
  facts: { version: ['package', 'version'], description: ['package', 'description'], author: ['package', 'author'] },
  steps: [takeFiles],
};
