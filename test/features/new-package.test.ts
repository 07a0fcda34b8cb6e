import { expect, test } from 'vitest';
import { namesFrom } from '../../server/src/core/names';
import { planPackage } from '../../server/src/features/new-package';
import { formats } from '../../server/src/formats';
import { Workspace } from '../../server/src/workspace/workspace';
import { labels } from '../support/engine';
import { link, MemoryDisk } from '../support/memory-disk';
import { archbase, tlfsuite } from '../support/packages';

const plan = (files, format = archbase.format) =>
  planPackage(new Workspace({ formats: [], local: new MemoryDisk(files) }), format, format.starters[0], '/w/egg');

test('the files that are there are kept, and the manifest is written last', () => {
  const { missing, kept } = plan({ '/w/egg/src/App.tsx': '', '/w/egg/package.json': link('nowhere') });
  expect(kept).toEqual(['/w/egg/src/App.tsx', '/w/egg/package.json']);
  expect(missing.map(({ path }) => path.slice(7))).toEqual([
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

test.each(['notes', 'terminal', 'data', 'file', 'chat', 'bin', '时钟'])(
  'every starter is clean under the name %s',
  (slug) => {
    for (const format of formats) {
      for (const starter of format.starters) {
        const { manifest, files } = starter.create(namesFrom(slug));
        expect(labels({ format, data: manifest, files })).toEqual([]);
      }
    }
  },
);

test('a name in another script is kept for people, and gets an id of its own', () => {
  const [clock, notes] = [namesFrom('时钟'), namesFrom('Заметки дня')];
  expect([clock.title, notes.title]).toEqual(['时钟', 'Заметки дня']);
  expect(clock.slug).not.toBe(notes.slug);
});

test.each([
  [
    { productName: 'Port Finder', plugins: { 'deep-link': { desktop: { schemes: ['ports'] } } } },
    { id: 'port-finder', name: 'Port Finder', scheme: 'ports' },
  ],
  [
    { package: { productName: 'Old One' }, tauri: {} },
    { id: 'old-one', name: 'Old One', scheme: 'old-one' },
  ],
  [{}, { id: 'egg', name: 'Egg', scheme: 'egg' }],
])('a descriptor in src-tauri is named after its app: %#', (config, expected) => {
  const local = new MemoryDisk({ '/w/egg/src-tauri/tauri.conf.json': JSON.stringify(config) });
  const { format } = tlfsuite;
  const { missing } = planPackage(
    new Workspace({ formats: [], local }),
    format,
    format.starters[0],
    '/w/egg/src-tauri',
  );
  expect(JSON.parse(missing[0].content)).toMatchObject(expected);
});
