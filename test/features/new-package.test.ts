import { expect, test } from 'vitest';
import { planPackage } from '../../server/src/features/new-package';
import { formats } from '../../server/src/formats';
import { Workspace } from '../../server/src/workspace/workspace';
import { labels } from '../support/engine';
import { link, MemoryDisk } from '../support/memory-disk';
import { archbase } from '../support/packages';

const plan = (files, format = archbase.format) =>
  planPackage(new Workspace({ formats: [], local: new MemoryDisk(files) }).disk, format, format.starters[0], '/w/egg');

test('the files that are there are kept, and the manifest is written last', () => {
  const { missing, kept } = plan({ '/w/egg/src/App.tsx': '', '/w/egg/package.json': link('nowhere') });
  expect(kept).toEqual(['/w/egg/src/App.tsx', '/w/egg/package.json']);
  expect(missing.map(([path]) => path.slice(7))).toEqual([
    'src/App.css',
    'src/shell.d.ts',
    'tsconfig.json',
    'rspack.config.mjs',
    'BUILDING.md',
    '.gitignore',
    'manifest.json',
  ]);
});

test.each([
  ['/w/egg/manifest.json', 'already exists'],
  ['/w/egg', 'is a file, not a folder'],
  ['/w/egg/src', 'is a file, not a folder'],
])('nothing is written where %s is a file', (path, reason) => {
  expect(() => plan({ [path]: '' })).toThrow(`${path} ${reason}`);
});

test.each(['notes', 'terminal', 'data', 'file', 'chat', 'bin'])('every starter is clean under the name %s', (slug) => {
  for (const format of formats) {
    for (const starter of format.starters) {
      const { manifest, files } = starter.create(slug);
      expect(labels({ format, data: manifest, files })).toEqual([]);
    }
  }
});
