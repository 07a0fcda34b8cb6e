import { chmodSync, readFileSync, statSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds } from '../fuzz/budget';
import { forbid } from '../support/forbid';
import {
  ALL,
  app,
  archbase,
  filesIn,
  int,
  otherApp,
  textOf,
  tlfsuite,
  vary,
  weft,
  withText,
} from '../support/packages';
import { scratch } from '../support/scratch';
import { waybill, waybillInProcess } from '../support/terminal';

function compared(before, after, { others = {}, format = 'json' } = {}) {
  const { code, out } = waybill(
    scratch({ ...filesIn('a', after), ...others }),
    'diff',
    scratch(filesIn('a', before)),
    'a',
    '--format',
    format,
  );
  return format === 'json' ? { code, ...JSON.parse(out).packages[0] } : out;
}

const said = ({ changes }) => changes.map(({ level, message }) => `${level}: ${message}`);
const withArgument = (...args) => vary(tlfsuite, { '/actions': [{ name: 'open', args }] });
const ARGUMENT = { name: 'path', type: 'string' };

test.each([
  [
    archbase,
    { '/contributes/settings/0/type': 'string', '/contributes/settings/0/default': '' },
    [
      'major: "type" of the setting "reading.keepDays" has changed from "number" to "string".',
      'patch: "default" of the setting "reading.keepDays" has changed from 30 to "".',
    ],
  ],
  [
    archbase,
    { '/contributes/commands/0/keybinding': 'Ctrl+Alt+M' },
    ['patch: "keybinding" of the command "reading.add" has changed from "Ctrl+Alt+L" to "Ctrl+Alt+M".'],
  ],
  [archbase, { '/platform': { os: ['linux'] } }, ['major: "platform.os" is now limited to "linux".']],
  [archbase, { '/platform': {} }, ['patch: "platform" is new.']],
  [
    archbase,
    { '/contributes/menus/application': archbase.data.contributes.menus.application.slice(1) },
    ['patch: The item for "reading.add" in "contributes.menus.application" is gone.'],
  ],
  [app, { '/platforms': app.data.platforms.slice(1) }, [`major: "${app.data.platforms[0]}" in "platforms" is gone.`]],
  [int, { '/x-team': 'a' }, ['patch: "x-team" is new.']],
  [
    vary(int, { '/desktop/x-team': { a: [1] } }),
    { '/desktop/x-team/a/0': 2 },
    ['patch: "desktop.x-team" has changed.'],
  ],
  [vary(int, { '/x-team': { a: 1, b: 2 } }), { '/x-team': { b: 2, a: 1 } }, []],
  [int, { '/install_path': '/opt/b' }, ['major: "install_path" has changed from "/opt/backup-buddy" to "/opt/b".']],
  [int, { '/signature': 'a', '/package_version': '9.0.0', '/desktop/show_in_menu': true }, []],
  [
    weft,
    { '/package/id': 'org.example.b', '/package/capabilities/4': 'net:fetch:*' },
    [
      'minor: It now asks for "net:fetch:*", to fetch from any site.',
      'major: "package.id" has changed from "org.example.metronome" to "org.example.b".',
    ],
  ],
  [withArgument(), { '/actions/0/args/0': ARGUMENT }, ['minor: The argument "path" of the action "open" is new.']],
  [
    withArgument(),
    { '/actions/0/args/0': { ...ARGUMENT, required: true } },
    ['major: The argument "path" of the action "open" is new, and is required.'],
  ],
  [
    withArgument(ARGUMENT),
    { '/actions/0/args/0/required': true },
    ['major: "required" of the argument "path" of the action "open" has changed from false to true.'],
  ],
])('a change is told in the terms of users: %#', (pkg, fields, changes) => {
  expect(said(compared(pkg, vary(pkg, fields)))).toEqual(changes);
});

const capable = (...capabilities) => vary(weft, { '/package/capabilities': capabilities });
const overriding = (permissions) =>
  vary(app, {
    '/permissions': ['storage', 'camera'],
    '/platform_overrides': permissions ? { mobile: { permissions } } : {},
  });

test.each([
  [capable('fs:read:app-data'), capable('fs:rw:app-data'), ['"fs:rw:app-data", to read and write its own data']],
  [capable('fs:rw:app-data'), capable('fs:read:app-data'), []],
  [capable('net:fetch:*'), capable('net:fetch:example.org'), []],
  [capable('net:fetch:example.org'), capable('net:fetch:*'), ['"net:fetch:*", to fetch from any site']],
  [capable('sys:notification'), capable('sys:notifications'), ['"sys:notifications", to show notifications']],
  [overriding(), overriding(['storage']), []],
  [overriding(['storage']), overriding(), ['"camera" under "platform_overrides.mobile", to use the camera']],
  [overriding(['storage']), vary(overriding(), { '/platforms': ['desktop'] }), []],
])('only a permission that grants more is new: %#', (before, after, expected) => {
  const result = compared(before, after);
  expect(said(result).flatMap((text) => /^minor: It now asks for (.*)\.$/.exec(text)?.[1] ?? [])).toEqual(expected);
  expect(result.needs === 'minor').toBe(expected.length > 0);
});

test('what is gone names the packages that use it', () => {
  const others = filesIn('b', otherApp('user', { '/activationEvents': ['onCommand:reading.archive'] }));
  const after = vary(archbase, { '/contributes/commands': archbase.data.contributes.commands.slice(0, 1) });
  expect(said(compared(archbase, after, { others }))).toEqual([
    'major: The command "reading.archive" is gone, and user uses it.',
  ]);
});

test.each([
  ['1.4.0', '1.5.0', '2.0.0'],
  ['1.4.0', '2.0.0', null],
  ['0.4.0', '0.4.1', '0.5.0'],
  ['0.4.0', '0.5.0', null],
  ['0.0.4', '0.0.5', null],
  ['2.0.0-beta.1', '2.0.0-beta.2', null],
  ['2.0.0', '1.0.0', '3.0.0'],
  ['2024.1', '2024.1', null],
])('a major change from %s to %s needs at least %s', (from, to, least) => {
  const result = compared(
    vary(int, { '/package_version': from }),
    vary(int, { '/package_version': to, '/install_path': '/opt/b' }),
  );
  expect(result).toMatchObject({ from, to, needs: 'major', least, code: least ? 1 : 0 });
});

test.each([
  ['2.0.0', null],
  ['1.5.0', null],
  ['1.4.1', '1.5.0'],
])('a minor change from 1.4.0 to %s needs at least %s', (to, least) => {
  const result = compared(
    vary(archbase, { '/version': '1.4.0', '/permissions': [] }),
    vary(archbase, { '/version': to, '/permissions': ['storage'] }),
  );
  expect(result).toMatchObject({ needs: 'minor', least, code: least ? 1 : 0 });
});

test('only the files that ship count', () => {
  const after = vary(weft, {}, { 'ui/index.html': '<p>', 'ui/a.css': '', 'notes.txt': '' });
  expect(said(compared(weft, after))).toEqual([
    'patch: 1 file is changed: ui/index.html.',
    'patch: 1 file is new: ui/a.css.',
  ]);
});

test.skipIf(process.platform === 'win32').each([
  [['scripts/install.sh'], ['patch: 1 file is changed: scripts/install.sh.']],
  [['scripts/install.sh', 'manifest.json'], []],
])('an executable bit counts, but not on a disk that gives one to every file: %#', (executables, changes) => {
  const [before, after] = [scratch(filesIn('.', int)), scratch(filesIn('.', int))];
  chmodSync(`${before}/scripts/install.sh`, 0o644);
  for (const name of executables) chmodSync(`${after}/${name}`, 0o755);
  expect(said(JSON.parse(waybill(after, 'diff', before, '--format', 'json').out).packages[0])).toEqual(changes);
});

function withForbidden(pkg, path) {
  const folder = scratch({ ...filesIn('old/a', pkg), ...filesIn('new/a', pkg) });
  forbid(`${folder}/${path}`);
  return waybillInProcess(`${folder}/new`, 'diff', '../old');
}

test.each([
  [archbase, 'new/a/src', 'src'],
  [archbase, 'old/a/src/App.tsx', 'src/App.tsx'],
  [weft, 'old/a/ui', 'ui'],
  [weft, 'new/a/app.wasm', 'app.wasm'],
])('a file that cannot be read is neither gone, new nor the same: %#', (pkg, path, name) => {
  expect(withForbidden(pkg, path).out.split('\n').slice(1)).toEqual([
    `  What cannot be read is not compared: ${name}.`,
    '  No change was found in the rest.',
    '',
  ]);
});

test.each([
  ['new/a/wapp.toml', 'a/wapp.toml'],
  ['new/a', 'a'],
  ['old/a/wapp.toml', '../old/a/wapp.toml'],
  ['old/a', '../old/a'],
])('a package that cannot be read is neither gone nor new: %s', (path, name) => {
  expect(withForbidden(weft, path)).toEqual({ code: 2, out: '', err: `waybill: ${name} is not open to this user.\n` });
});

test('a broken earlier manifest is compared as far as it is sound', () => {
  const result = compared(
    vary(int, { '/install_scope': 5, '/description': 'Old' }),
    vary(int, { '/description': 'New' }),
  );
  expect([said(result), result.uncompared]).toEqual([
    ['patch: "description" has changed from "Old" to "New".'],
    ['"install_scope" is not compared, since the earlier manifest has a fault there.'],
  ]);
});

const cutAfter = (pkg, text) => withText(pkg, textOf(pkg).slice(0, textOf(pkg).indexOf(text) + text.length));

test.each([
  [archbase, '"clipboard.re'],
  [archbase, '"title": "Archive Article"'],
  [archbase, '"group": "art'],
  [archbase, '"defaultWidth": 7'],
  [archbase, '"storage",'],
  [archbase, '"title": "Add From Clipboard",'],
  [weft, '"net:fetch:exa'],
  [weft, 'description = "Kee'],
])('what a syntax error hides is neither new nor gone: %#', (pkg, text) => {
  const results = [compared(cutAfter(pkg, text), pkg), compared(pkg, cutAfter(pkg, text))];
  expect(results.map(said)).toEqual([[], []]);
  expect(results.map(({ uncompared }) => uncompared[0].replace(/\d+/, 'N'))).toEqual([
    'The earlier manifest has a syntax error in line N, and what that may hide is not compared.',
    'The present manifest has a syntax error in line N, and what that may hide is not compared.',
  ]);
});

test.each([archbase, weft])(
  'a bracket that is lost from the $format.id example changes nothing',
  (pkg) => {
    const text = textOf(pkg);
    const claims = [...text.matchAll(/[{}[\]]/g)].flatMap(({ index }) =>
      said(compared(pkg, withText(pkg, text.slice(0, index) + text.slice(index + 1)))).map(
        (each) => `${index} ${each}`,
      ),
    );
    expect(claims).toEqual([]);
  },
  60_000,
);

test('a broken file that the config leaves out is not compared', () => {
  const others = { 'waybill.config.json': '{"flavours": {"a/*": "none"}}' };
  expect(said(compared(archbase, withText(archbase, '{'), { others }))).toEqual(['major: The package is gone.']);
});

test.each(['', '{', '{"name": "reading'])('a manifest that is too broken to be detected is not gone: %j', (text) => {
  const result = compared(archbase, withText(archbase, text));
  expect([result.path, said(result), result.uncompared.length > 0]).toEqual(['a/manifest.json', [], true]);
});

test('the verdict claims nothing of what was not compared', () => {
  expect(compared(withText(weft, '['), weft, { format: 'text' })).toMatch(
    / {2}The files are not compared, since a manifest does not say which ship.\n {2}No change was found in the rest.\n$/,
  );
});

test('what stands whole before a syntax error is compared', () => {
  const after = vary(archbase, { '/permissions/2': 'camera' });
  expect(said(compared(cutAfter(archbase, '"title": "Archive Article"'), after))).toEqual([
    'minor: It now asks for "camera", to use the camera.',
  ]);
});

test("in Markdown, a manifest's text stays text", () => {
  const after = vary(weft, { '/package/description': '<b>`x`</b> @kim [a](https://example.org)' });
  expect(compared(weft, after, { format: 'markdown' })).toContain(
    'to `` "<b>`x`</b> `` `@kim` `[a](https://example.org)"`.',
  );
});

const reordered = (value) =>
  Array.isArray(value)
    ? value.map(reordered).toReversed()
    : typeof value === 'object' && value !== null
      ? Object.fromEntries(
          Object.entries(value)
            .map(([key, each]) => [key, reordered(each)])
            .toReversed(),
        )
      : value;

test.each(ALL)('the $format.id example differs in nothing from its reordered self', (pkg) => {
  expect(compared(pkg, { ...pkg, data: reordered(pkg.data) })).toMatchObject({
    code: 0,
    needs: 'none',
    changes: [],
    uncompared: [],
  });
});

test('what is added one way is gone the other', () => {
  const names = fc.uniqueArray(fc.constantFrom('a', 'b', 'c', 'd', 'e'));
  const withActions = (all) => vary(tlfsuite, { '/actions': all.map((name) => ({ name })) });
  const having = (state, before, after) =>
    said(compared(withActions(before), withActions(after))).flatMap(
      (text) => new RegExp(`"(\\w)" is ${state}`).exec(text)?.[1] ?? [],
    );
  holds(
    30,
    fc.property(names, names, (before, after) => {
      const added = after.filter((name) => !before.includes(name));
      expect([having('new', before, after), having('gone', after, before)]).toEqual([added, added]);
    }),
  );
});

test.each([
  ['minor', 0, '0.10.0'],
  ['1.0.0-rc.1', 0, '1.0.0-rc.1'],
  ['0.9.0', 2, '0.9.1'],
  ['v2', 2, '0.9.1'],
])('bump %s changes the version alone, or nothing', (wanted, code, version) => {
  const text = `\uFEFF# Ours\r\n${textOf(weft).replaceAll('\n', '\r\n')}`;
  const folder = scratch(filesIn('.', withText(weft, text)));
  expect([waybill(folder, 'bump', wanted).code, readFileSync(`${folder}/wapp.toml`, 'utf8')]).toEqual([
    code,
    text.replace('0.9.1', version),
  ]);
});

test('keygen overwrites nothing, and writes into no package', () => {
  const folder = scratch({ ...filesIn('app', weft), 'half/weft-sign.pub': '' });
  expect(['keys', 'keys', 'half', 'app/ui/keys'].map((each) => waybill(folder, 'keygen', each).code)).toEqual([
    0, 2, 2, 2,
  ]);
  expect(
    ['half/weft-sign.key', 'app/ui/keys'].map((name) => statSync(`${folder}/${name}`, { throwIfNoEntry: false })),
  ).toEqual([undefined, undefined]);
});

test('keygen says that its folder is a file', () => {
  expect(waybill(scratch({ a: '' }), 'keygen', 'a')).toMatchObject({ code: 2, err: 'waybill: a is not a folder.\n' });
});
