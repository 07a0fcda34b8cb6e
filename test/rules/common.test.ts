import { describe, expect, test } from 'vitest';
import { checked, labels, ruleCases, values } from '../support/engine';
import { link, PIPE } from '../support/memory-disk';
import { app, archbase, extension, int, retyped, textOf, tlfsuite, vary, weft, withText } from '../support/packages';

const HOOK = '/extends/0/hooks/0';

ruleCases('missing-field', {
  fires: [
    ...values(archbase, '/contributes/commands/0/id', [undefined]),
    [weft, { '/runtime': undefined }],
    [extension, { '/extends': undefined }],
    [
      extension,
      { '/entry_points/gui': undefined, '/entry_points/api': 'a.js' },
      { 'a.js': 'export function init() {}' },
    ],
    [app, { '/entry_points': undefined, '/entrypoints': { gui: 'main.js' } }],
    [archbase, { '/wasm': undefined, '/runtime': 'wasm', '/entrypoint': '' }],
    [archbase, { '/sandbox': undefined, '/runtime': 'iframe' }],
    [int, { '/entry': null }],
    [int, { '/entry': undefined, '/desktop': null, '/auto_launch': true }],
  ],
  passes: [
    [int, { '/entry': undefined, '/desktop': null }],
    [int, { '/entry': undefined, '/desktop': null, '/auto_launch': true, '/launch_command': 'x' }],
    [extension, { '/extends/0/hooks': [] }],
  ],
});

ruleCases('wrong-type', {
  fires: [
    ...values(archbase, '/description', [null, 1, []]),
    ...values(archbase, '/sandbox', ['yes', []]),
    ...values(archbase, '/contributes/commands', ['x', {}]),
    [archbase, { '/platform/minVersion': 1 }],
    [int, { '/version': 1 }],
    [int, { '/dependencies': null }],
    [app, { '/permissions': 'storage' }],
    [weft, { '/ui': 'index.html' }],
  ],
  passes: [
    [int, { '/license': null, '/required_space': null, '/file_hashes': null }],
    [tlfsuite, { '/scheme': null, '/icon': null, '/actions/0/title': null }],
    ...values(archbase, '/sandbox', [true, {}]),
  ],
});

ruleCases('unknown-field', {
  fires: [
    [int, { '/colour': 1 }],
    [archbase, { '/contributes/comands': archbase.data.contributes.commands, '/contributes/commands': undefined }],
    [app, { '/extends': [{ app: 'nowhere' }] }],
    [extension, { [`${HOOK}/slot`]: 'nowhere' }],
    [weft, { '/runtime/capabilities': [] }],
  ],
  passes: [
    [weft, { '/$schema': 'x' }],
    [tlfsuite, { '/$schema': 1 }],
    [extension, { [`${HOOK}/type`]: 'data_type', [`${HOOK}/schema`]: { any: [null] } }],
  ],
});

ruleCases('invalid-value', {
  fires: [
    ...values(archbase, '/window/minWidth', [0, -1]),
    [archbase, { '/remoteEntry': '' }],
    [archbase, { '/sandbox': false, '/runtime': 'iframe' }],
    [archbase, { '/isolation/css': 'scoped' }],
    [app, { '/entry_points': {} }],
    [app, { '/platforms': [] }],
    [app, { '/icon': '' }],
    [app, { '/platform_overrides/web': {} }],
    [extension, { [`${HOOK}/type`]: 'tabs', [`${HOOK}/position`]: 'end' }],
    ...values(extension, `${HOOK}/position`, ['after:', 'middle']),
    [extension, { '/extends/0/hooks/1/slot': 'sidebar' }],
    [extension, { '/extends/0/app': 'traker' }],
    ...values(int, '/required_space', [-1, 1.5, 1e21]),
  ],
  passes: [
    [archbase, { '/window/minWidth': 0.5 }],
    [archbase, { '/name': 'a', '/sandbox': false }],
    [int, { '/required_space': 0, '/display_name': '' }],
    [extension, { [`${HOOK}/position`]: 'after:map' }],
  ],
});

ruleCases('invalid-format', {
  fires: [
    ...values(app, '/id', ['one', 'a.1b', 'a-b.c', 'A.b']),
    ...values(app, '/folder_name', ['a', 'a--b', 'a-', '1a', 'a'.repeat(65)]),
    ...values(app, '/repository', ['example.org/a', 'a b']),
    ...values(weft, '/package/id', ['a.b', 'a.b.c-d', 'a.b.c\n']),
    ...values(int, '/install_path', ['opt/a', '$HOME/a']),
    [tlfsuite, { '/actions/1/args/0/name': 'a-b' }],
    [archbase, { '/homepage': 'example.org' }],
  ],
  passes: [
    ...values(app, '/repository', ['ssh://git@example.org/a.git', 'git@example.org:a/b']),
    ...values(int, '/name', ['記録_2', 'हिन्दी'.replace('्', '')], { '/service': false }),
    [tlfsuite, { '/scheme': 'web+a.b-1' }],
    [archbase, { '/author': { name: 'A', email: 'a.b+c@example.org' } }],
  ],
});

ruleCases('too-long', {
  fires: [
    [archbase, { '/description': '😀'.repeat(251) }],
    [app, { '/name': '😀'.repeat(65) }],
    [weft, { '/package/name': 'é'.repeat(33) }],
    [app, { '/translations/de/name': 'n'.repeat(65) }],
  ],
  passes: [
    [archbase, { '/description': '😀'.repeat(250) }],
    [app, { '/name': '😀'.repeat(64) }],
    [weft, { '/package/name': 'é'.repeat(32) }],
  ],
});

const chatHook = { app: 'chat', hooks: [extension.data.extends[0].hooks[0]] };

ruleCases('duplicate-name', {
  fires: [
    [extension, { '/extends/1': chatHook }, {}, '/extends/1/hooks/0/id'],
    [tlfsuite, { '/actions/1/args/1/name': 'title' }],
  ],
  passes: [[tlfsuite, { '/actions/0/args': [{ name: 'title', type: 'string' }] }]],
});

ruleCases('duplicate-item', {
  fires: [
    [weft, { '/package/capabilities/3': 'fs:rw:app-data' }],
    [int, { '/desktop/keywords/1': 'backup' }],
    [archbase, { '/contributes/commands/2': { id: 'reading.add', title: 'A' } }, {}, '/contributes/commands/2/id'],
  ],
  passes: [
    [archbase, { '/contributes/menus/context': [{ command: 'reading.add' }, { command: 'reading.add', when: 'a' }] }],
  ],
});

ruleCases('semver', {
  fires: [
    ...values(app, '/version', ['1.2', '01.2.3', '1.2.3-01', '1.2.3-', '', 1, '1.2.3\n']),
    [archbase, { '/version': '1.2.3+4' }],
    [tlfsuite, { '/version': 1 }],
  ],
  passes: values(app, '/version', ['0.0.0', '1.2.3-0.a-b+001', '10.20.30-1a']),
});

ruleCases('semver-advised', {
  fires: values(int, '/package_version', ['2024', 'nightly']),
  passes: [[int, { '/package_version': '1.0.0-rc.1', '/dependencies/0/min_version': '20.10' }]],
});

ruleCases('version-range', {
  fires: [...values(archbase, '/shared/react', ['latest', '^a']), [tlfsuite, { '/engines/launcher': 'new' }]],
  passes: values(archbase, '/shared/react', ['*', '18', '1.x || >=2.5.0', '1.0.0 - 2.0.0', '^1.0.0-beta.1']),
});

ruleCases('unsupported-version', {
  fires: [
    [int, { '/version': '1.0.0' }],
    ...values(tlfsuite, '/version', ['0.9.0', '10.0.0']),
    [archbase, { '/$schema': 'https://archbase-workspace.dev/schemas/manifest.v10.json' }],
  ],
  passes: [
    [tlfsuite, { '/version': '1.12.0' }],
    [archbase, { '/$schema': './my.schema.json' }],
  ],
});

ruleCases('reserved-name', {
  fires: values(app, '/folder_name', ['www', 'Installed', 'SHARED_FOLDER']),
  passes: values(app, '/folder_name', ['chats', 'shared-folder', 'chat-2']),
});

ruleCases('unknown-permission', {
  fires: [
    [archbase, { '/permissions/0': 'geolocation' }],
    ...values(weft, '/package/capabilities/0', ['net:fetch:', 'net:fetch:https://example.org/a', 'fs:rw']),
  ],
  passes: values(weft, '/package/capabilities/0', ['net:fetch:*', 'net:fetch:localhost:8080']),
});

ruleCases('unknown-name', {
  fires: [
    [extension, { [`${HOOK}/icon`]: 'clowd' }],
    [app, { '/translations/pt-BR': {} }],
    [int, { '/desktop/categories/0': 'utility' }],
    [int, { '/architecture': 'arm64' }],
  ],
  passes: [
    ...values(extension, `${HOOK}/icon`, ['3d_rotation', 'rainy']),
    ...values(int, '/desktop/categories/0', ['X-Mine', 'TrayIcon']),
    [int, { '/architecture': 'ppc64le' }],
  ],
});

ruleCases('license', {
  fires: values(int, '/license', ['GPL', 'mit', '', 'MIT or', 'x'.repeat(400)]),
  passes: values(int, '/license', [
    'UNLICENSED',
    'Proprietary',
    'GPL-2.0+',
    'LicenseRef-Mine',
    'Apache-2.0 WITH LLVM-exception',
    '(MIT AND ISC) OR 0BSD',
  ]),
});

const CLI = { 'cli.js': 'export function main() {}' };

ruleCases('recommended-field', {
  fires: [
    [app, { '/entry_points/gui': undefined }],
    [app, { '/entry_points/cli': undefined, '/platforms/0': 'esp32' }],
    [extension, { '/extends/0/hooks/1/slot': undefined }],
  ],
  passes: [
    [app, { '/entry_points': { cli: 'cli.js' } }, CLI],
    [app, { '/platforms/0': 'esp32', '/platform_overrides/esp32/entry_points/cli': 'cli.js' }, CLI],
  ],
});

ruleCases('path-escape', {
  fires: [
    ...values(weft, '/ui/entry', ['ui/../ui/index.html', '/index.html', 'C:\\ui.html', '..\\a.html']),
    [int, { '/install_path': '/opt/a/..' }],
  ],
  passes: [
    [int, { '/post_install': 'a..b' }, { 'a..b': '' }],
    [archbase, { '/entrypoint': '../sample/src/App.tsx' }],
  ],
});

ruleCases('file-missing', {
  fires: [
    ...values(weft, '/ui/entry', ['ui', 'UI/index.html', 'ui\\index.html', 'ui/index.html/a', 'ui/index.html/']),
    [weft, { '/ui/entry': 'loop' }, { loop: link('loop') }],
    [int, { '/service_name': 'other' }, {}, '/service'],
  ],
  passes: [
    ...values(weft, '/ui/entry', ['./ui/index.html', 'ui//index.html']),
    [weft, { '/ui/entry': 'caf\u00e9.html' }, { 'cafe\u0301.html': '' }],
    [weft, { '/ui/entry': 'web/index.html' }, { web: link('ui') }],
    [int, { '/service': false, '/service_name': 'other' }],
  ],
});

ruleCases('asset-missing', {
  fires: [
    [tlfsuite, { '/icon': 'icons/a' }],
    [int, { '/entry': 'other' }],
    [int, {}, { 'payload/bin/backup-buddy': undefined }, ''],
    [app, { '/signature/files': ['gone.js'] }, {}, '/signature/files/0'],
  ],
  passes: [
    ...values(archbase, '/icon', [
      'book-open',
      'https://example.org/a.png',
      '/static/a.png',
      'data:image/png;base64,AA',
    ]),
    [archbase, { '/exposes/.~1App': './src/App' }],
    [int, { '/desktop/icon': 'icons/none.png' }],
  ],
});

ruleCases('file-type', {
  fires: [
    [weft, {}, { 'app.wasm': '' }, '/runtime/module'],
    [app, {}, { 'assets/icon.png': 'GIF89a' }, '/icon'],
  ],
  passes: [
    [weft, {}, { 'app.wasm': Buffer.from('0061736d0d000100', 'hex') }],
    [weft, {}, { 'app.wasm': PIPE }],
  ],
});

describe('duplicate-package', () => {
  test('links the other manifest', () => {
    const [finding] = checked(weft, weft).findings;
    expect([finding.rule.id, finding.related.map(({ path }) => path)]).toEqual([
      'duplicate-package',
      ['/w/other0/wapp.toml'],
    ]);
  });
  test('is the only finding of a copied Archbase app', () =>
    expect(labels(archbase, archbase)).toEqual(['duplicate-package /id']));
  test('counts a scheme', () =>
    expect(labels(tlfsuite, vary(tlfsuite, { '/id': 'other' }))).toEqual(['duplicate-package /scheme']));
  test('keeps flavours apart', () => expect(labels(app, vary(archbase, { '/id': app.data.id }))).toEqual([]));
});

test('duplicate-key points at the later key, at any depth', () => {
  const pkg = retyped(int, '"icon"', '"icon": "a",\n"icon"');
  const [finding] = checked(pkg).findings;
  expect([finding.pointer, finding.span.start]).toEqual(['/desktop/icon', textOf(pkg).lastIndexOf('"icon"')]);
});

test('too-large is the only finding', () => {
  const faulty = textOf(vary(tlfsuite, { '/id': 'A' }));
  expect(labels(withText(tlfsuite, faulty.padEnd(16 * 1024 * 1024 + 1)))).toEqual(['too-large']);
  expect(labels(withText(tlfsuite, faulty.padEnd(16 * 1024 * 1024)))).toEqual(['invalid-format /id']);
});

test('INT refuses a whole number that is not written as one', () => {
  for (const written of ['1e6', '1000.0']) {
    expect(labels(retyped(int, '4200000', written))).toEqual(['invalid-value /required_space']);
  }
});

test('an empty wapp.toml lacks its three tables, and an empty tlfsuite.json is one syntax error', () => {
  expect(labels(withText(weft, ''))).toEqual(['missing-field /package', 'missing-field /runtime', 'missing-field /ui']);
  expect(labels(withText(tlfsuite, ''))).toEqual(['syntax']);
});

test.each([
  [vary(app, { '/version': 'v1' }), '"v1"'],
  [vary(app, { '/colour': { a: 1 } }), '"colour"'],
  [vary(app, { '/version': undefined }), '{'],
  [vary(app, { '/author/url': { a: 1 } }), '"url"'],
  [vary(extension, { [`${HOOK}/label`]: undefined }), '{'],
  [vary(archbase, { '/activationEvents/0': 'onCommand:nothing' }), 'nothing'],
  [vary(weft, { '/ui/entry': undefined }), 'ui'],
  [retyped(weft, 'version', 'vresion'), 'vresion'],
])('a finding marks only the fault: %#', (pkg, marked) => {
  const { manifest, findings } = checked(pkg);
  expect(findings.map(({ span }) => manifest.sourceOf(span))).toEqual([marked]);
});

test.each([
  [vary(int, { '/service': 'yes' }), 'ManifestParseError'],
  [vary(int, { '/post_install': '/bin/a' }), 'ValidationError'],
  [vary(int, { '/post_install': '../a' }), 'PathTraversalAttempt'],
  [vary(int, { '/install_scope': undefined }), 'MissingField'],
  [vary(int, { '/install_path': '/opt' }), undefined],
  [vary(tlfsuite, { '/actions/1/args/0/type': undefined }), 'ARG_SCHEMA_ERROR'],
  [vary(tlfsuite, { '/actions/1/name': 'show_all' }), 'DUPLICATE_ACTION_NAME'],
  [vary(tlfsuite, { '/version': 1 }), 'TYPE_ERROR'],
  [vary(tlfsuite, { '/id': 'A' }), undefined],
])("a finding carries the host's code: %#", (pkg, code) => {
  expect(checked(pkg).findings.map(({ hostCode }) => hostCode)).toEqual([code]);
});

test.each([
  [archbase, '/version', '1.0.0-a', '.a', 'semver'],
  [archbase, '/contributes/commands/0/keybinding', 'Ctrl+', 'aa', 'keybinding'],
  [app, '/version', '1.0.0-a', '.a', 'semver'],
  [app, '/author/npub', 'nsec1', 'qq', 'secret-key'],
  [int, '/name', '時', 'aa', 'invalid-format'],
  [int, '/package_version', '1.0.0-a', '.a', 'semver-advised'],
  [weft, '/package/id', 'a', '.a', 'invalid-format'],
])('a value of megabytes is a finding, and overflows no pattern: %#', (base, pointer, start, unit, rule) => {
  expect(labels(vary(base, { [pointer]: start + unit.repeat(7e6) }))).toContain(`${rule} ${pointer}`);
});
