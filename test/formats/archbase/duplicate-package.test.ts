import { expect, test } from 'vitest';
import { labels, ruleCases, values } from '../../support/engine';
import { archbase, otherApp } from '../../support/packages';

const FRAMED = { '/sandbox': { url: 'https://example.org' } };

ruleCases('duplicate-package', {
  fires: values(archbase, '/name', ['terminal', 'draw_wasm']),
  passes: [
    [archbase, { '/name': 'file_explorer', '/id': 'dev.archbase.file-explorer' }],
    [archbase, { '/name': 'terminal', ...FRAMED }],
  ],
});

test("another app's name counts only where both are loaded by federation", () => {
  const namesake = (fields) => otherApp('a', { '/name': archbase.data.name, ...fields });
  expect([labels(archbase, namesake()), labels(archbase, namesake(FRAMED))]).toEqual([['duplicate-package /name'], []]);
});
