import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { replaceFiles } from '../../server/src/node/write';
import { archbase, filesIn, int, textOf, vary, weft } from '../support/packages';
import { scratch } from '../support/scratch';
import { waybill } from '../support/terminal';

const NPM = '{\n\t"name": "a",\n\t"version": "2.1.0",\n\t"dependencies": { "b": "2.1.0" }\n}\n';
const LOCK =
  '{"version": "2.1.0", "packages": {"": {"version": "2.1.0"}, "a": {"version": "V"}, "node_modules/b": {"version": "2.1.0"}}}';
const CARGO = "\uFEFF[package]\nname = 'a'\nversion = 'V' # kept\n";
const CARGO_LOCK =
  '[[package]]\nname = "a"\nversion = "V"\n\n[[package]]\nname = "a"\nversion = "2.1.0"\nsource = "registry"\n';
const filesAt = (version) => ({
  'a/package.json': NPM.replace('2.1.0', version),
  'package-lock.json': LOCK.replace('V', version),
  'a/Cargo.toml': CARGO.replace('V', version),
  'Cargo.lock': CARGO_LOCK.replace('V', version),
});
const project = (more) => scratch({ ...filesIn('a', int), ...filesAt('2.1.0'), ...more });
const read = (cwd, ...names) => Object.fromEntries(names.map((name) => [name, readFileSync(`${cwd}/${name}`, 'utf8')]));

test.each([
  ['minor', '2.2.0'],
  ['prerelease', '2.1.1-0'],
  ['v3.0.1', '3.0.1'],
])("bump %s --sync changes only the version's text", (wanted, version) => {
  const cwd = project();
  expect(waybill(cwd, 'bump', wanted, 'a', '--sync').code).toBe(0);
  expect(read(cwd, 'a/manifest.json', ...Object.keys(filesAt('')))).toEqual({
    ...filesAt(version),
    'a/manifest.json': textOf(int).replace('2.1.0', version),
  });
});

test('without --sync, the files that are left behind are named', () => {
  expect(waybill(project(), 'bump', 'patch', 'a').out).toContain(
    '\na/package.json still has 2.1.0. --sync raises it too.\n',
  );
});

test('--sync leaves a file alone that has another version, and its lock file too', () => {
  const others = { 'a/package.json': NPM.replace('2.1.0', '12.1.0'), 'package-lock.json': LOCK.replace('V', '2.1.0') };
  const cwd = project(others);
  waybill(cwd, 'bump', 'minor', 'a', '--sync');
  expect(read(cwd, ...Object.keys(others))).toEqual(others);
});

test('--sync needs no lock file', () => {
  const cwd = scratch({ ...filesIn('.', int), 'package.json': NPM });
  expect(waybill(cwd, 'bump', 'minor', '--sync').code).toBe(0);
  expect(read(cwd, 'package.json')).toEqual({ 'package.json': NPM.replace('2.1.0', '2.2.0') });
});

test.each([
  [vary(int, { '/package_version': 'first' }), 'minor', 'is not a version in the form'],
  [int, 'later', 'is neither major, minor, patch or prerelease'],
  [archbase, '9.0.0-rc.1', 'nor a version that this Archbase manifest can have'],
])('a version that cannot be had is refused with the reason: %#', (pkg, wanted, reason) => {
  expect(waybill(scratch(filesIn('.', pkg)), 'bump', wanted)).toMatchObject({
    code: 2,
    err: expect.stringContaining(reason),
  });
});

test('no package is bumped where one cannot be', () => {
  const cwd = project(filesIn('b', vary(weft, { '/package/version': '9.0.0' })));
  expect(waybill(cwd, 'bump', '3.0.0', 'a', 'b')).toMatchObject({
    code: 2,
    err: expect.stringContaining('b/wapp.toml: "3.0.0" is not higher'),
  });
  expect(read(cwd, 'a/manifest.json')).toEqual({ 'a/manifest.json': textOf(int) });
});

test('a write that fails puts the earlier files back', () => {
  const cwd = scratch({ a: 'old', b: 'changed meanwhile' });
  const replacements = ['a', 'b'].map((name) => ({
    path: `${cwd}/${name}`,
    expected: Buffer.from('old'),
    text: 'newer',
  }));
  expect(() => replaceFiles(replacements)).toThrow('has changed since it was read');
  expect(read(cwd, 'a')).toEqual({ a: 'old' });
});

test('diff --bump gives each package the least version that will do', () => {
  const cwd = scratch({
    ...filesIn('old/a', int),
    ...filesIn('old/b', weft),
    ...filesIn('new/a', vary(int, { '/install_path': '/opt/b' })),
    ...filesIn('new/b', weft),
  });
  expect(waybill(cwd, 'diff', 'old', 'new', '--bump')).toMatchObject({
    code: 0,
    out: expect.stringMatching(/\n\nnew\/a\/manifest.json: 2.1.0 → 3.0.0\n$/),
  });
  expect(waybill(cwd, 'diff', 'old', 'new').code).toBe(0);
});
