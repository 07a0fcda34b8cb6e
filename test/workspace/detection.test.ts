import { expect, test } from 'vitest';
import { rootField } from '../../server/src/core/manifest';
import { formats } from '../../server/src/formats';
import { detect } from '../../server/src/formats/detect';
import { checkAll, labelOf } from '../support/engine';
import { ALL, app, archbase, extension, int, pointersOf, textOf, vary } from '../support/packages';

const flavourOf = (text) => detect(formats, 'manifest.json', text)?.format.id;
const SHARING = [archbase, app, extension, int];

/** The package with only its required keys, and `others`. */
function cutDown(pkg, ...others) {
  const { properties } = rootField(pkg.format);
  const isKept = ([key]) => properties.get(key)?.required || others.includes(key);
  return { ...pkg, data: Object.fromEntries(Object.entries(pkg.data).filter(isKept)) };
}

const slipsOf = (key) => [
  `${key}x`,
  key.slice(1),
  key.slice(0, 2) + key.slice(3),
  key[1] + key[0] + key.slice(2),
  key.toUpperCase(),
  key.replace(/[A-Z]/, (letter) => `_${letter.toLowerCase()}`),
];

const withOneOptionalKey = (pkg) => Object.keys(pkg.data).map((key) => cutDown(pkg, key));

test.each(SHARING)('$format.id survives the misspelling of any one key, however few it has', (pkg) => {
  for (const text of [pkg, ...withOneOptionalKey(pkg)].map(textOf)) {
    for (const { 0: written, 1: key, index } of text.matchAll(/"(\w{2,})":/g)) {
      for (const slip of slipsOf(key)) {
        const misspelt = `${text.slice(0, index)}"${slip}":${text.slice(index + written.length)}`;
        expect(flavourOf(misspelt), misspelt).toBe(pkg.format.id);
      }
    }
  }
});

test.each([
  ...SHARING,
  ...[app, extension, int].map((pkg) => cutDown(pkg)),
  ...['contributes', 'permissions', 'activationEvents', 'lifecycle', 'window'].map((key) => cutDown(archbase, key)),
])('$format.id survives the loss of any one key: %#', (pkg) => {
  for (const pointer of pointersOf(pkg.data).filter((each) => !/\/\d+$/.test(each))) {
    expect(flavourOf(textOf(vary(pkg, { [pointer]: undefined }))), pointer).toBe(pkg.format.id);
  }
});

test('an entry point and a command with an id are Archbase, whatever else is there', () => {
  const data = { entrypoint: 'a.js', team: 'a', contributes: { commands: [{ id: 'a.run' }] } };
  expect(flavourOf(JSON.stringify(data))).toBe('archbase');
});

const PLUGIN = { id: 'a', name: 'a', version: '1.0.0', entrypoint: 'main.js' };

test.each(SHARING)('$format.id survives the loss of any one mark of punctuation', (pkg) => {
  const text = textOf(pkg);
  const lost = [...text.matchAll(/["{}[\]:,]/g)].filter(
    ({ index }) => flavourOf(text.slice(0, index) + text.slice(index + 1)) !== pkg.format.id,
  );
  expect(lost.map(({ index }) => text.slice(Math.max(0, index - 20), index + 1))).toEqual([]);
});

test.each([
  { manifest_version: 3, name: 'A', version: '1', permissions: ['storage'] },
  { id: 'a', name: 'a', metaData: { remoteEntry: { name: 'remoteEntry.js' } }, shared: [], exposes: [] },
  { name: 'a', remoteEntry: './remoteEntry.js', exposes: {} },
  { id: 'a', window: { defaultWidth: 5, minWidth: 2 } },
  { name: 'a', version: '1.0', install_scope: 'user' },
  { kind: 'app', id: 'a.b', entry_ui: 'a.json', tick_interval_ms: 5, requires: { hal: [] } },
  { 'remoteEntry.js': '/static/remoteEntry.js' },
  {
    id: 'a',
    kind: 'extension',
    entrypoint: 'a.js',
    contributes: { commands: [] },
    activationEvents: ['onStartupFinished'],
  },
  { name: 'a', entrypoint: 'a.html', window: { width: 5, minWidth: 2 } },
  PLUGIN,
  { ...PLUGIN, description: 'A plugin', license: 'MIT', permissions: [] },
  { ...PLUGIN, permissions: ['network', 'tabs'] },
  { ...PLUGIN, permissions: ['network'], apiVersion: 2 },
  { ...PLUGIN, contributes: { commands: [{ command: 'a.run', title: 'Run' }] } },
  { ...PLUGIN, remote: 'https://example.org/a.js' },
  { id: 'a', name: 'a', version: '1.0.0', main: 'a.js', remoteEntry: 'b.js', exposes: {}, shared: {} },
  { name: 'a', entry_points: { cli: 'a:main' } },
  { kind: 'app', entry_points: { console_scripts: [] } },
  { folder_name: 'a', kind: 'theme' },
  { name: 'a', install_path: '/opt/a', version: '1.0' },
  { packages: [{ install_scope: 'user' }] },
  [{ install_scope: 'user' }],
  { $schema: 'https://example.org/print.schema.json' },
])("is nobody's, whole or broken: %j", (data) => {
  const text = JSON.stringify(data, null, 2);
  expect([text, text.replace(',\n', '\n'), text.slice(0, -2), `// note\n${text}`].map(flavourOf)).toEqual(
    Array(4).fill(undefined),
  );
});

test('a $schema of ours wins over the keys', () => {
  expect(flavourOf(textOf(vary(int, { '/$schema': '../schemas/geogram.schema.json' })))).toBe('geogram');
});

test.each(ALL)('an untitled $format.id document is told by its content', (pkg) => {
  expect(detect(formats, undefined, textOf(pkg)).format).toBe(pkg.format);
});

test('an untitled Cargo.toml is not ours', () => {
  expect(detect(formats, undefined, '[package]\nname = "runtime"\n[dependencies]\nui = "1"')).toBeUndefined();
});

test('telling keys are found behind bulk data', () => {
  const hashes = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`payload/${index}`, 'ab'.repeat(32)]));
  const text = JSON.stringify({ file_hashes: hashes, ...int.data });
  expect(detect(formats, 'manifest.json', text).document.text).toBe(text);
});

test("of an oversized manifest.json only the head is read, whether it is ours or someone else's", () => {
  const bulk = `"data": "${'x'.repeat(17 << 20)}"}`;
  const { results, disk } = checkAll({
    '/w/a/manifest.json': `{${bulk}`,
    '/w/b/manifest.json': `{"install_scope": "user", "install_path": "/a", ${bulk}`,
  });
  expect(results.map(({ manifest, findings }) => [manifest.path, findings.map(labelOf)])).toEqual([
    ['/w/b/manifest.json', ['too-large']],
  ]);
  expect(new Set(disk.calls.filter(([call]) => call === 'read').map(([, , bytes]) => bytes))).toEqual(
    new Set([1 << 20]),
  );
});

test('a manifest that is too deep is still known by the keys after that place', () => {
  const text = textOf(int).replace('{', `{"a": ${'['.repeat(1e6)}${']'.repeat(1e6)},`);
  const [{ findings }] = checkAll({ '/w/manifest.json': text }).results;
  expect(findings).toMatchObject([{ rule: { id: 'too-large' }, span: { start: 105, end: 106 } }]);
});

test("another product's $schema makes a file foreign, unless it is a whole manifest", () => {
  const $schema = 'https://example.org/plugin.schema.json';
  const flavourOf = (data) => detect(formats, 'manifest.json', JSON.stringify({ $schema, ...data }))?.format.id;
  expect([flavourOf({ remoteEntry: 'a.js', contributes: {} }), flavourOf(int.data)]).toEqual([undefined, 'int']);
});
