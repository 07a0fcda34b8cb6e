// What may reach a call is not what does.
import { expect, test } from 'vitest';
import { labels } from '../support/engine';
import { app, archbase, extension, vary } from '../support/packages';
import { source } from '../support/source';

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
