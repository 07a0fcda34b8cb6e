import { expect, test } from 'vitest';
import { changedFile, checked, ruleCases } from '../../support/engine';
import { app, vary } from '../../support/packages';

const gui = (top, more) => [
  app,
  {},
  { 'main.js': `${top}\nexport function render() {}`, ...more },
  '/entry_points/gui',
];

ruleCases('bare-import', {
  fires: [
    gui("import 'a.js';", { 'a.js': '' }),
    gui("import 'dayjs'; import('dayjs');"),
    gui("import './a.js';", { 'a.js': "export * from 'node:fs';" }),
  ],
  passes: [gui("import(name); // import 'dayjs';")],
});

test('a file beside the script gets its "./"', () => {
  expect(changedFile(checked(vary(...gui("import 'a.js';", { 'a.js': '' }))).findings[0].fixes()[0])).toMatch(
    /^import '\.\/a\.js';/,
  );
});
