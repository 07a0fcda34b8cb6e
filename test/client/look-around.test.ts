import { expect, test, vi } from 'vitest';
import { mayBeOurScript } from '../../client/src/look-around';
import { app, archbase, textOf } from '../support/packages';

const WEB_APP = JSON.stringify({ id: '/', name: 'Hooks', description: 'About React hooks', icons: [] });

test.each([
  ['/w/a/src/ui/b.tsx', { '/w/a/manifest.json': textOf(archbase) }, true, 3],
  ['/w/a/main.js', { '/w/a/manifest.json': textOf(app) }, true, 1],
  ['/w/a/src/b.js', { '/w/a/manifest.json': WEB_APP }, false, 3],
  ['/w/a/b.py', { '/w/a/manifest.json': textOf(archbase) }, false, 0],
])('%s is told by one look-up for each folder', async (path, files, isOurs, count) => {
  const read = vi.fn(async (each) => files[each]);
  expect([await mayBeOurScript(path, () => '', '/w', read), read.mock.calls.length]).toEqual([isOurs, count]);
});
