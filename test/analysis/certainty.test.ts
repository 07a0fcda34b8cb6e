// What may reach a call is not what does.
import { expect, test } from 'vitest';
import { labels } from '../support/engine';
import { app, archbase, extension, vary } from '../support/packages';
import { SDK_IMPORT, source } from '../support/source';

const using = (body, top = '', files = {}) =>
  vary(archbase, { '/permissions': [] }, { ...source(body, `import { useState } from 'react'; ${top}`), ...files });
const rows = (call, ...ids) => `for (const { id } of ${JSON.stringify(ids.map((id) => ({ id })))}) ${call}(id);`;
const EXECUTE = 'sdk.commands.execute';

test.each([
  "const [id] = useState(''); id && sdk.commands.execute(id);",
  "const [key] = useState(''); useSettingValue(key);",
  "const [id, setId] = useState('none'); setId('reading.add'); sdk.commands.execute(id);",
  "const run = (id = 'none') => id !== 'none' && sdk.commands.execute(id); run();",
  rows(EXECUTE, 'reading.add', 'line-1'),
  rows('useSettingValue', 'reading.keepDays', 'heading'),
  "const first = (a) => a; first(sdk); first({ storage: new Map() }).storage.get('a');",
])('no finding for %s', (body) => expect(labels(using(body))).toEqual([]));

test.each([
  [rows(EXECUTE, 'reading.add', 'reading.lap'), 'unknown-command /contributes/commands'],
  [rows(EXECUTE, 'reading.add', 'raeding.add'), 'unknown-command /contributes/commands'],
  [`${EXECUTE}(ready ? 'other' : undefined);`, 'unknown-command /contributes/commands'],
  [rows('useSettingValue', 'reading.keepDays', 'reading.size'), 'unknown-setting /contributes/settings'],
  ["(sdk ?? { storage: { get() {} } }).storage.get('a');", 'permission-missing /permissions'],
  ["const first = (a) => a; first(sdk); first(sdk).storage.get('a');", 'permission-missing /permissions'],
])('a finding for %s', (body, label) => expect(labels(using(body))).toEqual([label]));

test.each([
  'function View() {} View.prototype.draw = function () {}; export const render = new View().draw;',
  'class View {} View.prototype.draw = () => {}; export const render = new View().draw;',
  'class Base { draw() {} } class View extends Base {} export const render = new View().draw;',
  'const views = {}; views[name] = () => {}; export const render = views.main;',
  'const views = {}; Object.assign(views, more); export const render = views.main;',
  'const views = { main: null }; Object.assign(views, { main() {} }); export const render = views.main;',
  'const views = { main: 0 }; Object.defineProperty(views, "main", { value() {} }); export const { main: render } = views;',
  'const views = { main: 0 }; Reflect.set(views, "main", () => {}); export const render = views.main;',
  'export const render = ready ? null : () => {};',
  'export const render = { __proto__: { draw() {} } }.draw;',
  'export const render = (() => {}).bind(null);',
])('an export that may be a function is no error: %s', (text) => {
  expect(labels(vary(app, {}, { 'main.js': text }))).toEqual([]);
});

test.each([
  ['none', []],
  ['chat', ['host-app /extends']],
  ['traker', ['host-app /extends']],
])('a host app that may be %s', (name, expected) => {
  const main = `${extension.files['main.js']} ${rows('geogram.host.read', 'tracker', name)}`;
  expect(labels(vary(extension, {}, { 'main.js': main }))).toEqual(expected);
});

const OLD = { 'src/old.ts': `${SDK_IMPORT} export interface Old {} export const keep = () => useStorage('a');` };

test.each([
  ["import type { Old } from './old';", false],
  ["import { type Old, type Other as Another } from './old';", false],
  ["import { Old } from './old'; const a: Old[] = [];", false],
  ["import { Old } from './old'; useState<Old>();", false],
  ["import * as old from './old'; type A = typeof old.keep;", false],
  ["export type * from './old';", false],
  ["export { type Old } from './old';", false],
  ["type A = import('./old').Old;", false],
  ["import { type Old, keep } from './old';", true],
  ["import { Old, keep } from './old'; const a: Old = keep();", true],
  ["import { Old } from './old'; const a: Old = <Old />;", true],
  ["import { Old } from './old'; let a: Old; export { Old };", true],
  ["import { Old } from './old'; let a: Old; import './old';", true],
])('%s loads the script: %s', (top, loads) => {
  expect(labels(using('', top, OLD))).toEqual(loads ? ['permission-missing /permissions'] : []);
});

const UNHANDLED = { '/contributes/commands/2': { id: 'reading.lap', title: 'Lap' } };
const PAGES = { 'src/pages/a.tsx': "import './b'; import 'react';", 'src/pages/b.ts': '' };

test.each([
  ["require(['fs'].join());", {}, true],
  ['import(`./pages/${name}`);', PAGES, true],
  ["import.meta.glob('./pages/*.tsx'); require.context('./pages');", PAGES, true],
  ['import(`./pages/${name}`);', { ...PAGES, 'src/pages/b.ts': SDK_IMPORT }, false],
  ["require('./pages/' + name);", { ...PAGES, 'src/pages/b.ts': "import '../App';" }, false],
  ['import(name);', {}, false],
])('an import that is not followed hides a handler only if it can load one: %s %#', (body, files, isReported) => {
  expect(labels(vary(using(body, '', files), UNHANDLED))).toEqual(
    isReported ? ['command-unhandled /contributes/commands/2/id'] : [],
  );
});
