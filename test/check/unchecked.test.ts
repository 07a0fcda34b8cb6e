import { expect, test } from 'vitest';
import { MIB } from '../../server/src/base/wording';
import { checkAll, checked, labelOf } from '../support/engine';
import { link } from '../support/memory-disk';
import { app, archbase, bundled, extension, filesIn, int, sourced, vary, weft } from '../support/packages';
import { SDK_IMPORT, source } from '../support/source';

const listed = (pkg) =>
  checked(pkg).unchecked.map(({ rules, message }) => `${rules.map(({ id }) => id).join(' ')}: ${message}`);
const using = (body, top, files, fields = {}) =>
  vary(archbase, { '/permissions': [], ...fields }, { ...source(body, top), ...files });
const ALL_GUARDED = { '/permissions': ['storage', 'notifications', 'collaboration'] };
const REQUEST_ALL = "for (const name of ['storage', 'notifications', 'collaboration']) sdk.permissions.request(name);";

test.each([sourced, app, extension, int, bundled, weft])('the $format.id example is checked in full', (pkg) =>
  expect(listed(pkg)).toEqual([]),
);

test.each([
  [
    using('', "import './laps';", { 'src/laps.ts': `${SDK_IMPORT}\nconst = 1;` }),
    'permission-missing unknown-command unknown-setting: src/laps.ts:2 does not parse, so Waybill did not check the commands, the settings or the permissions. Correct its syntax.',
  ],
  [
    using('connect(sdk.storage);'),
    'permission-missing: src/App.tsx:7 passes the API to code that Waybill cannot follow, so Waybill did not check the permissions. Call the API directly, or check this by hand.',
  ],
  [
    using('connect(sdk.storage);', '', {}, { '/permissions': ['storage'] }),
    /^permission-unrequested: .* the request for "storage"\./,
  ],
  [
    using("for (const id of ['reading.add', 'line']) sdk.commands.execute(id);"),
    /^unknown-command: src\/App\.tsx:7 may or may not be given "line"/,
  ],
  [using('useSettingValue(`reading.${name}`);'), /^unknown-setting: src\/App\.tsx:7 computes a name/],
  [
    using('useCommand(name);', '', {}, { '/activationEvents': ['onCommand:other.run'] }),
    /^unknown-command: .* "other.run"\./,
  ],
  [
    using("const first = (a) => a; first(sdk); first({ storage: new Map() }).storage.get('a');"),
    /^permission-missing: .* may or may not be the API's/,
  ],
  [
    vary(archbase, {}, { 'src/App.tsx': "export { default } from '@/App';" }),
    /^command-unhandled .* has an import that cannot be followed, .* or \d more things\./,
  ],
  [
    using('', '', {
      'rspack.config.mjs':
        "import { ModuleFederationPlugin } from '@module-federation/enhanced/rspack'; new ModuleFederationPlugin(load());",
    }),
    /^federation: rspack\.config\.mjs:1 has options that only running it would tell/,
  ],
  [
    using('', '', {
      'rspack.config.mjs':
        "import { ModuleFederationPlugin } from '@module-federation/enhanced/rspack'; new ModuleFederationPlugin({ exposes: load(), shared: load() });",
    }),
    /^federation: .* computes "exposes"/,
  ],
  [
    vary(app, {}, { 'api.js': 'export function init() { start(geogram.network); }' }),
    /^permission-missing: api\.js:1 passes the API/,
  ],
  [
    vary(app, {}, { 'api.js': `${'('.repeat(900)}a${')'.repeat(900)}` }),
    /^export-missing host-app permission-missing script-syntax: api\.js cannot be read, or is past a limit/,
  ],
  [
    vary(extension, {}, { 'main.js': `${extension.files['main.js']} geogram.host.read(name);` }),
    /^host-app: main\.js:\d+ computes a name/,
  ],
  [
    vary(app, {}, { '.git/index': 'DIRC\0\0\0\x09', '.gitignore': 'assets/' }),
    /^not-shipped: assets\/icon\.png may be ignored by git/,
  ],
  [
    vary(int, {}, { 'services/backup-buddy.service': ' '.repeat(MIB + 1) }),
    /^unit-command unit-placeholder unit-target: services\/backup-buddy\.service is over 1 MiB/,
  ],
  [
    vary(int, {}, { 'scripts/install.sh': link('/w/outside') }),
    /^script-start: scripts\/install\.sh leads out of the package/,
  ],
  [
    vary(bundled, {}, { 'tauri.linux.conf.json': '{' }),
    'not-bundled scheme-unregistered: tauri.linux.conf.json does not parse, or cannot be read, so Waybill did not check the bundle or the scheme.',
  ],
  [
    vary(weft, {}, { 'app.wasm': Buffer.from('0061736d0e000100', 'hex') }),
    /^component permission-missing: app\.wasm has an encoding/,
  ],
  [vary(weft, {}, { 'app.wasm': link('/w/outside') }), /^component file-type permission-missing: app\.wasm leads out/],
  [
    vary(weft, {}, { 'signature.sig': '0' }),
    /^signature-stale: signature\.sig is not verified, since there is no weft-sign\.pub/,
  ],
])('a place that keeps a rule from looking is listed: %#', (pkg, expected) => {
  const [result] = checkAll({ ...filesIn('/w/sample', pkg), '/w/outside': '' }).results;
  expect(result.findings.map(labelOf)).toEqual([]);
  expect(result.unchecked.map(({ rules, message }) => `${rules.map(({ id }) => id).join(' ')}: ${message}`)).toEqual([
    typeof expected === 'string' ? expected : expect.stringMatching(expected),
  ]);
});

test.each([
  ['every permission is asked for and requested', using(`connect(sdk.storage); ${REQUEST_ALL}`, '', {}, ALL_GUARDED)],
  ['what is handed on guards nothing', using('connect(sdk.windows, sdk.appId);')],
  [
    'each name that may be run exists',
    using("for (const id of ['', 'reading.add', 'notes.new']) { log(id); sdk.commands.execute(id); }"),
  ],
  ['a script that does not parse cannot reach the SDK', using('', "import './view';", { 'src/view.ts': 'const = 1;' })],
  [
    'the rule is off',
    using('connect(sdk.storage);', '', { 'waybill.config.json': '{"rules": {"permission-missing": "off"}}' }),
  ],
])('nothing is listed where %s', (_case, pkg) => expect(listed(pkg)).toEqual([]));

test.each([
  [{ '/sandbox': { url: 'https://example.org/app.html' } }, 'in a sandbox'],
  [
    { '/wasm': { wasmUrl: 'https://example.org/app.wasm', moduleType: 'standalone', renderMode: 'dom' } },
    'as WebAssembly',
  ],
])('an app that is not loaded by federation says that its scripts are not checked: %#', (fields, how) => {
  expect(listed(vary(sourced, fields))).toEqual([
    expect.stringMatching(new RegExp(`^command-unhandled .*permission-missing.* loads the app ${how}`)),
  ]);
});
