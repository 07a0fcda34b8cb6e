import { expect, test } from 'vitest';
import { changedFile, checked, ruleCases } from '../../support/engine';
import { app, vary } from '../../support/packages';

const gui = (top, more) => [
  app,
  {},
  { 'main.js': `${top}\nexport function render() {}`, ...more },
  '/entry_points/gui',
];

ruleCases('file-missing', {
  fires: [
    gui("import './gone.js'; import './gone.js';"),
    gui("import './a.js';", { 'a.js': "export * from './gone.js';" }),
    [app, {}, { 'main.js': "export * from './gone.js';" }, '/entry_points/gui'],
  ],
  passes: [gui("import '../outside.js'; import(name);"), gui("import './a';", { 'a.js': "import './main.js';" })],
});

test('an import in the wrong letter case is respelt', () => {
  const [{ fixes }] = checked(vary(...gui("import './View.js';", { 'view.js': '' }))).findings;
  expect(changedFile(fixes()[0])).toMatch(/^import '\.\/view\.js';/);
});
