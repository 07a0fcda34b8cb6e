import { describe, expect, test } from 'vitest';
import { namesFrom } from '../../server/src/core/names';
import { applyEdits, replace } from '../../server/src/document/text-edit';
import { unmarked } from '../../server/src/document/value';
import { complete } from '../../server/src/features/completion';
import { starterCompletions } from '../../server/src/features/starters';
import { formats } from '../../server/src/formats';
import { BUNDLED_COMMANDS } from '../../server/src/formats/archbase/bundled';
import { atCursor, checked } from '../support/engine';
import {
  ALL,
  app,
  archbase,
  extension,
  int,
  retyped,
  textOf,
  tlfsuite,
  vary,
  weft,
  withText,
} from '../support/packages';

function completing(pkg, from, marked, ...others) {
  const { text, offset } = atCursor(from === undefined ? marked : textOf(retyped(pkg, from, marked)));
  const items = complete(checked(withText(pkg, text), ...others).context, offset, unmarked);
  const accept = (label) => {
    const { span, insertion } = items.find((item) => item.label === label);
    return applyEdits(text, [...insertion.extraEdits, replace(span, insertion.text)]);
  };
  return { labels: items.map(({ label }) => label), accept, items };
}

describe('an absent key gets the value that the folder has', () => {
  const files = {
    'Cargo.toml': '[package]\nversion = "3.1.4"\nlicense = "ISC"\nauthors = ["Kim"]',
    'payload/bin/ink': '#!/bin/sh\n',
    'payload/share/applications/ink.desktop': '[Desktop Entry]\nIcon=ink\nCategories=Graphics;',
    'payload/share/pixmaps/ink.png': '',
  };
  test.each([
    [int, '{‸}', 'license', { license: 'ISC' }],
    [int, '{‸}', 'package_version', { package_version: '3.1.4' }],
    [int, '{"desktop": {‸}}', 'categories', { desktop: { categories: ['Graphics'] } }],
    [int, '{"install_path": "/opt/own", ‸}', 'desktop', { desktop: { icon: '/opt/own/share/pixmaps/ink.png' } }],
    [app, '{‸}', 'author', { author: { name: 'Kim' } }],
  ])('%#: %s', (pkg, marked, key, expected) => {
    expect(JSON.parse(completing(vary(pkg, {}, files), undefined, marked).accept(key))).toMatchObject(expected);
  });
});

describe('accepting an item writes what is needed and erases nothing else', () => {
  test.each([
    [archbase, '["storage", ', '["st‸", ', 'camera', '["camera", '],
    [archbase, '["storage", ', '["ca‸, ', 'camera', '["camera", '],
    [archbase, '["storage", ', '[‸ ', 'camera', '["camera", '],
    [archbase, '"clipboard.read"]', '"clipboard.read" ca‸]', 'camera', '"clipboard.read", "camera"]'],
    [archbase, '"clipboard.read"]', '"ca‸]', 'camera', '"camera"]'],
    [archbase, '"singleton": true', '"single‸": true', 'preload', '"preload": true'],
    [
      archbase,
      '"singleton": true',
      'pre‸\n    "singleton": true',
      'preload',
      '"preload": true,\n    "singleton": true',
    ],
    [
      archbase,
      '"singleton": true',
      '"singleton": true // c\n    "‸',
      'preload',
      '"singleton": true, // c\n    "preload": true',
    ],
    [int, '"system",', '‸', 'user', '"user",'],
    [int, '"GPL-3.0-or-later"', '"MI‸ OR Apache-2.0"', 'MIT', '"MIT OR Apache-2.0"'],
    [int, '"GPL-3.0-or-later"', '"(ISC OR M‸)"', 'MIT', '"(ISC OR MIT)"'],
    [archbase, '"storage"', '"sto‸, camera"', 'storage', '"storage, camera"'],
    [weft, '"ui/index.html"', '"‸ # was "old"', 'ui/index.html', '"ui/index.html" # was "old"'],
    [int, '"service": true', '"service": ‸', 'false', '"service": false'],
    [weft, '"fs:rw:app-data", ', "'hw:‸', ", 'hw:gpu:render', "'hw:gpu:render', "],
    [weft, '"sys:notifications"]', '"sys:notifications" ‸]', 'hw:gpu:render', '"sys:notifications", "hw:gpu:render"]'],
    [weft, 'module = "app.wasm"', 'module = ‸', 'app.wasm', 'module = "app.wasm"'],
    [weft, 'module = "app.wasm"', 'mod‸ = "x" # c', 'module', 'module = "x" # c'],
    [weft, '[ui]\nentry = "ui/index.html"', '[‸', 'ui', '[ui]\nentry = "ui/index.html"'],
    [weft, '[ui]\nentry = "ui/index.html"', '‸', 'ui', '[ui]\nentry = "ui/index.html"'],
    [weft, '[ui]', '[u‸]', 'ui', '[ui]'],
    ...['‸', 'net‸', '"net‸', '"net‸"'].map((typed) => [
      archbase,
      '["storage"',
      `[${typed}"storage"`,
      'network',
      '["network", "storage"',
    ]),
    ...['‸', 'pre‸', '"pre‸', '"pre‸"'].map((typed) => [
      archbase,
      '"singleton"',
      `${typed}"singleton"`,
      'preload',
      '"preload": true,\n    "singleton"',
    ]),
    [weft, '["fs:rw', '["hw:‸"fs:rw', 'hw:gpu:render', '["hw:gpu:render", "fs:rw'],
    ...['‸', 'cl‸'].map((typed) => [weft, 'entry =', `${typed}entry =`, 'close', 'close = "immediate"\nentry =']),
  ])('%#', (pkg, from, marked, label, expected) => {
    expect(completing(pkg, from, marked).accept(label)).toBe(textOf(retyped(pkg, from, expected)));
  });

  test.each([
    ['ui.‸', 'entry', 'ui.entry = "ui/index.html"'],
    ['ui = { ‸ }', 'entry', 'ui = { entry = "ui/index.html" }'],
    ['package = { name = "A", ‸ }', 'version', 'package = { name = "A", version = "0.1.0" }'],
    ['u‸\npackage.name = "A"', 'ui', 'ui = { entry = "ui/index.html" }\npackage.name = "A"'],
  ])('in TOML: %j', (marked, label, expected) => {
    expect(completing(weft, undefined, marked).accept(label)).toBe(expected);
  });
});

test.each(ALL)('every key of a $format.id manifest can be completed into valid text', (pkg) => {
  const { labels, accept } = completing(pkg, undefined, pkg === weft ? '[package]\n‸\n' : '{\n  ‸\n}');
  expect(labels.length).toBeGreaterThan(5);
  for (const label of labels) expect(pkg.format.syntax.parse(accept(label)).problems).toEqual([]);
});

test('a list of objects comes with its first item', () => {
  const text = completing(vary(tlfsuite, { '/actions': undefined }), '"icon.svg"', '"icon.svg",\n  ‸').accept(
    'actions',
  );
  expect(text).toBe(textOf(vary(tlfsuite, { '/actions': [{ name: 'open' }] })));
});

test('required keys come first, and those present are left out', () => {
  const { labels } = completing(
    vary(int, { '/entry': undefined, '/name': undefined, '/author': undefined }),
    '{',
    '{ ‸',
  );
  expect(labels.slice(0, 3)).toEqual(['name', 'entry', 'service_name']);
  expect(labels).not.toContain('version');
});

test('keys are narrowed by the kind of package and the type of hook', () => {
  expect(completing(app, '{', '{ ‸').labels).not.toContain('extends');
  expect(completing(extension, '"type": "action",', '"type": "data_type", ‸').labels).toEqual(['icon', 'schema']);
});

test.each([
  [archbase, '"commands": [', 'command'],
  [archbase, '"application": [', 'menu item'],
  [archbase, '"widgets": [', 'widget'],
  [archbase, '"settings": [', 'setting'],
  [int, '"dependencies": [', 'dependency'],
  [tlfsuite, '"actions": [', 'action'],
  [tlfsuite, '"args": [', 'argument'],
  ...['tab', 'settings', 'data_type', 'action', 'widget'].map((type) => [
    vary(extension, {}, { 'main.js': `${extension.files['main.js']}export function renderHook() {}` }),
    '"hooks": [\n        {\n          "type"',
    `${type} hook`,
  ]),
])('a snippet for a whole item checks clean: %#', (pkg, list, label) => {
  const text = completing(pkg, list, list.replace('[', '[‸')).accept(label);
  expect(checked(withText(pkg, text)).findings.map(({ message }) => message)).toEqual([]);
});

test("other apps' ids and commands are offered, and a dependency gets their version", () => {
  const other = vary(archbase, {
    '/id': 'org.example.other',
    '/version': '4.2.0',
    '/contributes': { commands: [{ id: 'other.run', title: 'Run' }] },
  });
  expect(completing(archbase, '"command": "reading.add"', '"command": "‸"', other).labels).toEqual([
    'reading.add',
    'reading.archive',
    'other.run',
    ...BUNDLED_COMMANDS.map(({ id }) => id),
  ]);
  const { labels, accept } = completing(archbase, '"org.example.bookmarks": "^2.0.0"', '"‸"', other);
  expect(labels).toEqual(['org.example.other']);
  expect(accept(labels[0])).toContain('"org.example.other": "^4.2.0"');
});

test.each([
  [app, '"assets/icon.png"', '"‸"', ['assets/icon.png']],
  [archbase, '"./src/App.tsx"', '"s‸"', ['src/App.tsx', 'src/Unread.tsx']],
  [archbase, '"./src/App.tsx"', '"‸"', ['./src/App.tsx', './src/Unread.tsx']],
  [extension, '"forecastTab"', '"‸"', ['render', 'forecastTab', 'rainRadar', 'refresh']],
  [app, '"mobile": {', '"‸": {', ['desktop', 'mobile']],
  [archbase, '"1.3.0",', '"1.3.0", // ‸', []],
  [archbase, '"storage"', '"storage"‸', []],
  [weft, '[runtime]', '[runtime] # ‸', []],
  [weft, '"sys:notifications"', '\n# ‸\n', []],
])('offers exactly what fits: %#', (pkg, from, marked, expected) => {
  expect(completing(pkg, from, marked).labels.sort()).toEqual(expected.sort());
});

test('every value has its documentation', () => {
  const { items } = completing(app, '"de": {', '"‸": {');
  expect(items.find(({ label }) => label === 'pt').doc).toBe('Portuguese.');
  expect(completing(weft, '"fs:rw:app-data"', '"‸"').items.filter(({ doc }) => !doc)).toEqual([]);
});

test.each([
  ['INT package', '"version": "1.0",\n  "name": "<moon>"'],
  ['TLF Suite package', '"<The Moon app>",\n  "version": "1.0.0"'],
  ['Geogram extension', '"kind": "extension",\n  "id": "<org.example.moon>"'],
  ['Archbase package', '"version": "<0.1.0>"'],
])('the starter of a %s stops only at values that are for the author to change', (title, expected) => {
  const starters = starterCompletions(formats, namesFrom('moon'), '', 0, (text) => `<${text}>`);
  expect(starters.find(({ label }) => label === title).insertion.text).toContain(expected);
});

test('a list of tables is offered no table', () => {
  expect(completing(weft, '[ui]\nentry = "ui/index.html"', '[[u‸]]').labels).toEqual([]);
});

test('nothing is offered in a comment that a broken string has run into', () => {
  expect(completing(int, '"system",', '"system"x // was "u‸",').labels).toEqual([]);
});

test.each([
  [int, '"system"', '"system‸"', '"system', ['system', 'user']],
  [int, '"service": true', '"service": false‸', 'false', ['false', 'true']],
])('a whole member of a closed set does not filter the others out: %#', (pkg, from, marked, typed, labels) => {
  const { items } = completing(pkg, from, marked);
  expect(items.map(({ label, filter }) => [label, filter])).toEqual(labels.map((label) => [label, typed]));
});

const withSetting = (type) =>
  vary(archbase, { '/contributes/settings': [{ key: 'a', description: 'A', type, default: 'here' }] });
const translated = (entry) => vary(extension, { '/translations/pt/extends': [entry] });

test.each([
  [int, '"/opt/backup-buddy"', '"‸"', ['/opt/backup-buddy']],
  [vary(archbase, { '/exposes': {} }), '"exposes": {', '"exposes": {‸', ['./App', './Unread']],
  [translated({ app: 'here' }), '"here"', '"‸"', extension.data.extends.map(({ app }) => app)],
  [translated({ hooks: [{ id: 'forecast' }, { id: 'here' }] }), '"here"', '"‸"', ['rain', 'refresh']],
  [translated({ app: 'nothing', hooks: [{ id: 'here' }] }), '"here"', '"‸"', []],
  [withSetting('boolean'), '"here"', '‸', ['true', 'false']],
  [withSetting('number'), '"here"', '‸', []],
  [withSetting('string'), '"here"', '‸', []],
])('the rest of the manifest decides what is offered: %#', (pkg, from, marked, expected) => {
  expect(completing(pkg, from, marked).labels).toEqual(expected);
});
