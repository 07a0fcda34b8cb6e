import { expect, test } from 'vitest';
import { planPackage } from '../../server/src/features/new-package';
import { formats } from '../../server/src/formats';
import { Workspace } from '../../server/src/workspace/workspace';
import { elf } from '../support/elf';
import { checkAll, labelOf } from '../support/engine';
import { MemoryDisk } from '../support/memory-disk';
import { app, archbase, int, tlfsuite, weft } from '../support/packages';
import { source } from '../support/source';

function adopted({ format }, files, answers) {
  const before = Object.fromEntries(
    Object.entries(files).map(([name, content]) => [name.startsWith('/') ? name : `/w/egg/${name}`, content]),
  );
  const workspace = new Workspace({ formats, local: new MemoryDisk(before) });
  const { missing, provenance, nextStep } = planPackage(workspace, format, format.starters[0], '/w/egg', answers);
  const text = missing.at(-1).content;
  return {
    ...provenance,
    nextStep,
    text,
    data: text.startsWith('{') && JSON.parse(text),
    written: missing.map(({ path }) => path.slice('/w/egg/'.length)),
    findings: checkAll({
      ...before,
      ...Object.fromEntries(missing.map(({ path, content }) => [path, content])),
    }).results[0].findings.map(labelOf),
  };
}

const NPM = { 'package.json': '{"name": "@acme/Tide_Table", "version": "2.3.1", "author": "Kim <kim@example.org>"}' };

test('INT takes the built program that the menu entry starts, and writes no stub', () => {
  const result = adopted(int, {
    'payload/bin/dry': '#!/bin/sh\n',
    'payload/bin/ink': elf(),
    'payload/share/applications/ink.desktop':
      '[Desktop Entry]\nName[de]=Tinte\nName=Ink\nExec=/usr/bin/ink %F\nCategories=Graphics;\n[Desktop Action new]\nName=New\n',
    'payload/share/metainfo/ink.xml':
      '<component><summary xml:lang="de">Malt</summary><summary>Draws &amp; dries</summary></component>',
  });
  expect(result.data).toMatchObject({
    entry: 'ink',
    display_name: 'Ink',
    description: 'Draws & dries',
    architecture: 'x86_64',
  });
  expect(result.data.desktop).toEqual({ categories: ['Graphics'] });
  expect(result.madeUp).toEqual(['name', 'package_version', 'install_scope', 'install_path']);
  expect(result.found).toContain('entry: payload/bin. It could also be dry');
  expect(result).toMatchObject({ written: ['BUILDING.md', '.gitattributes', 'manifest.json'], findings: [] });
});

test.each([
  ['Icon=ink', '/opt/egg/share/icons/hicolor/64x64/apps/ink.png'],
  ['', '/opt/egg/share/icons/hicolor/64x64/apps/ink.png'],
  ['Icon=/usr/share/ink/logo.png', '/opt/egg/share/ink/logo.png'],
  ['Icon=text-editor', 'text-editor'],
])('INT takes the icon for "%s"', (line, icon) => {
  const pictures = ['icons/hicolor/16x16/apps/ink.png', 'icons/hicolor/64x64/apps/ink.png', 'ink/logo.png'];
  const { data, findings } = adopted(int, {
    'payload/bin/ink': elf(),
    'payload/share/applications/ink.desktop': `[Desktop Entry]\nExec=ink\n${line}`,
    ...Object.fromEntries(pictures.map((path) => [`payload/share/${path}`, ''])),
  });
  expect([data.desktop.icon, findings]).toEqual([icon, []]);
});

test('INT takes the size of the payload, and installs under the name that was given', () => {
  const { data } = adopted(int, { 'payload/bin/ink': '#!/bin/sh\n', 'payload/lib/a/b': '12345' }, { id: 'inkwell' });
  expect(data).toMatchObject({ name: 'inkwell', install_path: '/opt/inkwell', required_space: 15 });
});

test('the program that the author chooses brings its own menu entry and architecture', () => {
  const menuEntry = (name) => [
    `payload/share/applications/${name}.desktop`,
    `[Desktop Entry]\nName=${name}\nExec=${name}`,
  ];
  const files = {
    'payload/bin/dry': elf(),
    'payload/bin/ink': elf({ machine: 183 }),
    ...Object.fromEntries(['dry', 'ink'].map(menuEntry)),
  };
  const { data, found } = adopted(int, files, { choices: { entry: 'ink' } });
  expect(data).toMatchObject({ entry: 'ink', display_name: 'ink', architecture: 'aarch64' });
  expect(found).toContain('entry: payload/bin');
});

test('WEFT writes no component beside one that has another name', () => {
  const { written, findings } = adopted(weft, { 'bell.wasm': weft.files['app.wasm'], 'index.html': '' });
  expect([written, findings]).toEqual([['wapp.toml'], ['module-name /runtime/module']]);
});

test('Archbase takes the commands, the settings and the permissions from the source', () => {
  const body =
    "useCommand('tide.run', go); useSettingValue<number>('tide.hours'); sdk.permissions.request('storage'); sdk.storage.get('a');";
  const { data, findings, madeUp } = adopted(archbase, { ...NPM, ...source(body) });
  expect(data).toMatchObject({
    id: 'org.example.tide-table',
    version: '2.3.1',
    author: { name: 'Kim' },
    permissions: ['storage'],
    contributes: {
      commands: expect.arrayContaining([{ id: 'tide.run', title: 'Run' }]),
      settings: [{ key: 'tide.hours', type: 'number' }],
    },
  });
  expect([findings, madeUp.includes('id'), madeUp.includes('version')]).toEqual([[], true, false]);
});

test.each([
  [
    "{ react: { requiredVersion: '^19.0.0' }, zustand: {}, kit: { requiredVersion: false } }",
    { react: '^19.0.0', zustand: '^5.0.0', kit: '*' },
  ],
  ["['zustand', 'kit']", { zustand: '^5.0.0', kit: '*' }],
])('Archbase takes the port and the shared packages %s from the bundler', (written, shared) => {
  const { data } = adopted(archbase, {
    'package.json': '{"dependencies": {"zustand": "^5.0.0", "kit": "workspace:*"}}',
    'src/Main.tsx': 'export default () => <p />;',
    'rspack.config.mjs': `import { ModuleFederationPlugin } from '@module-federation/enhanced/rspack';
      export default {
        plugins: [new ModuleFederationPlugin({ name: 'tide', exposes: { './App': './src/Main' }, shared: ${written} })],
        devServer: {
          // port: 3000,
          port: process.env.PORT ?? 5120,
        },
      };`,
  });
  expect(data).toMatchObject({
    name: 'tide',
    entrypoint: './src/Main.tsx',
    remoteEntry: 'http://localhost:5120/mf-manifest.json',
  });
  expect(data.shared).toEqual(shared);
});

test("an app with its own build and the real SDK gets none of the starter's files, nor advice about them", () => {
  const { written, nextStep } = adopted(archbase, {
    ...source(''),
    'package.json': '{"dependencies": {"@archbase/workspace-sdk": "workspace:*"}}',
    'tsconfig.json': '{}',
    'webpack.config.js': '',
  });
  expect([written, nextStep]).toEqual([['manifest.json'], expect.not.stringContaining('BUILDING.md')]);
});

test('Geogram takes each entry point by its export', () => {
  const { data, written, findings } = adopted(app, {
    'feed.js': "export const init = () => geogram.network.fetch('https://example.org');",
  });
  expect([data.entry_points, data.permissions, findings]).toEqual([
    { api: 'feed.js' },
    ['network'],
    ['recommended-field /entry_points/gui'],
  ]);
  expect(written).not.toContain('main.js');
});

test('WEFT keeps the component and the page, and takes what Cargo.toml inherits', () => {
  const { text, written } = adopted(weft, {
    '/w/Cargo.toml': '[workspace.package]\nversion = "1.2.0"\n',
    'Cargo.toml': '[package]\nname = "bell"\nversion.workspace = true\n',
    'app.wasm': weft.files['app.wasm'],
    'dist/index.html': '',
  });
  expect(text).toMatch(/id = "org\.example\.bell"[^]*version = "1\.2\.0"[^]*entry = "dist\/index\.html"/);
  expect(written).toEqual(['wapp.toml']);
});

test.each([
  'https://kim:token@example.org/kim/egg.git',
  'git@example.org:kim/egg.git',
  'ssh://git@example.org:22/kim/egg.git',
])('the origin %s becomes a public address', (url) => {
  const { data } = adopted(app, { '.git/config': `[remote "origin"]\n\turl = ${url}\n` });
  expect(data.repository).toBe('https://example.org/kim/egg.git');
});

test('what does not parse, or is not valid, is named and passed over', () => {
  const { data, passedOver } = adopted(app, { 'package.json': '{"version": "soon"}', 'Cargo.toml': '[' });
  expect([data.version, passedOver]).toEqual([
    '0.1.0',
    ['Cargo.toml does not parse.', 'package.json has a value for "version" that Geogram does not take.'],
  ]);
});

test.each([
  ['version', 'v1.2', '1.2.0'],
  ['license', 'MIT/Apache-2.0', 'MIT OR Apache-2.0'],
  ['license', 'SEE LICENSE IN terms.txt', undefined],
])('the %s %s becomes %s', (key, written, taken) => {
  const { data, found } = adopted(app, { 'package.json': JSON.stringify({ [key]: written }) });
  expect([data[key], found]).toEqual([taken, taken ? [`${key}: package.json, which has "${written}"`] : []]);
});

test('an item that the format does not take leaves the rest of its list in', () => {
  const { data, passedOver } = adopted(int, {
    'payload/share/applications/a.desktop': '[Desktop Entry]\nCategories=Drawing things;Graphics;',
  });
  expect([data.desktop.categories, passedOver]).toEqual([
    ['Graphics'],
    ['payload/share/applications/a.desktop has a value for "desktop.categories" that INT does not take.'],
  ]);
});

test("a field that holds the project's name is not called made up", () => {
  const { found, madeUp } = adopted(app, NPM);
  expect(found.slice(0, 2)).toEqual(['name: package.json', 'folder_name: package.json']);
  expect(madeUp.slice(0, 3)).toEqual(['kind', 'id', 'description']);
});

test('TLF Suite says what it took from the Tauri configuration, or that it does not parse', () => {
  const config = { productName: 'Ports', plugins: { 'deep-link': { desktop: { schemes: ['find'] } } } };
  expect(adopted(tlfsuite, { 'tauri.conf.json': JSON.stringify(config) }).found).toEqual(
    ['id', 'name', 'scheme'].map((field) => `${field}: the Tauri configuration`),
  );
  expect(adopted(tlfsuite, { 'tauri.conf.json': '{' }).passedOver).toEqual([
    'tauri.conf.json does not parse, or cannot be read.',
  ]);
});

test('a folder that is named like an id gives that id', () => {
  const folder = '/w/net.sample.bell';
  const workspace = new Workspace({ formats, local: new MemoryDisk({ [`${folder}/index.html`]: '' }) });
  const { missing } = planPackage(workspace, weft.format, weft.format.starters[0], folder);
  expect(missing.at(-1).content).toContain('id = "net.sample.bell"');
});

test('a key that is no word is quoted where its source is given', () => {
  expect(adopted(archbase, source('')).found).toContain('exposes."./App": the folder');
});

test('an id is taken as it is given, or refused', () => {
  expect(adopted(app, {}, { id: 'org.example.tides' }).data.id).toBe('org.example.tides');
  expect(() => adopted(app, {}, { id: 'no id' })).toThrow('cannot have the id "no id"');
});
