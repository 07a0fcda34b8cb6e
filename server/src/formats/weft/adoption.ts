import type { Adoption, AdoptionStep } from '../../core/adoption';
import { MODULE } from './rules/module-name';

const PAGES = ['ui/index.html', 'dist/index.html', 'index.html'];

const takeFiles: AdoptionStep = function* (_context, files) {
  const isThere = (name: string): boolean => files.find(name).found === 'file';
  if (isThere(MODULE)) {
    yield { path: ['runtime', 'module'], value: MODULE, source: 'the folder' };
    yield { replaces: /^app\.wat$|^BUILDING\.md$/ };
  }
  const entry = PAGES.find(isThere);
  if (entry) {
    yield { path: ['ui', 'entry'], value: entry, source: 'the folder' };
    yield { replaces: /^ui\// };
  }
};

export const adoption: Adoption = {
  identity: ['package', 'id'],
  fromName: [['package', 'name']],
  facts: { version: ['package', 'version'], description: ['package', 'description'], author: ['package', 'author'] },
  steps: [takeFiles],
};
