// Which packages `diff` pairs with each other, and what it then does with several.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { app, archbase, filesIn, int, otherApp, vary, weft } from '../support/packages';
import { scratch } from '../support/scratch';
import { waybill } from '../support/terminal';

const breaking = vary(int, { '/install_path': '/opt/other' });
const report = (cwd, ...args) => JSON.parse(waybill(cwd, 'diff', ...args, '--format', 'json').out).packages;
const summary = (cwd, ...args) =>
  report(cwd, ...args).map(({ path, needs, changes }) =>
    `${path.replace(/\/[^/]*$/, '')} ${needs} ${changes[0]?.message ?? ''}`.trim(),
  );

test('a package that has moved is found by its identity, beside one that has stayed and one that is new', () => {
  const cwd = scratch({
    ...filesIn('old/a', weft),
    ...filesIn('old/b', archbase),
    ...filesIn('old/c', otherApp('second')),
    ...filesIn('new/a', weft),
    ...filesIn('new/x', otherApp('second')),
    ...filesIn('new/y', archbase),
    ...filesIn('new/z', int),
  });
  expect(summary(`${cwd}/new`, '../old')).toEqual(['a none', 'x none', 'y none', 'z minor The package is new.']);
});

test('a package is gone if it lay under any one of the PATHs', () => {
  const cwd = scratch({
    ...filesIn('old/a/one', weft),
    ...filesIn('old/c', int),
    'new/a/README': '',
    'new/b/README': '',
  });
  expect(summary(`${cwd}/new`, '../old', 'a', 'b')).toEqual(['../old/a/one major The package is gone.']);
});

test('a base inside the current folder is not itself compared', () => {
  const cwd = scratch({ ...filesIn('old/a', weft), ...filesIn('a', weft) });
  expect(summary(cwd, 'old')).toEqual(['a none']);
});

test('one package whose version is too low fails the run', () => {
  const cwd = scratch({
    ...filesIn('old/a', weft),
    ...filesIn('old/b', int),
    ...filesIn('new/a', weft),
    ...filesIn('new/b', breaking),
  });
  expect(waybill(cwd, 'diff', 'old', 'new').code).toBe(1);
});

test('archives say nothing of the packages that they cannot hold', () => {
  const cwd = scratch({ ...filesIn('a', int), ...filesIn('b', weft), ...filesIn('c', app) });
  waybill(cwd, 'pack', 'a', '--out', 'dist');
  const archive = 'dist/backup-buddy-2.1.0.int';
  expect(summary(cwd, archive)).toEqual(['a none']);
  expect(summary(cwd, 'dist')).toEqual(['a none', expect.stringMatching(/^b minor /)]);
  expect(waybill(cwd, 'diff', archive, 'b', 'c')).toMatchObject({
    code: 2,
    err: `waybill: ${archive} holds none of these packages.\n`,
  });
});

test.each([
  [['--bump'], '2.1.0'],
  [['--bump', '--sync'], '3.0.0'],
])('diff %j leaves package.json at %s, and reports the raised version', (flags, version) => {
  const cwd = scratch({
    ...filesIn('old', int),
    ...filesIn('new', breaking),
    'new/package.json': '{"version": "2.1.0"}',
  });
  expect(report(cwd, 'old', 'new', ...flags)).toMatchObject([{ from: '2.1.0', to: '3.0.0', least: null }]);
  expect(readFileSync(`${cwd}/new/package.json`, 'utf8')).toBe(`{"version": "${version}"}`);
});

test('--sync is refused without --bump', () => {
  expect(waybill(scratch(), 'diff', '.', '--sync')).toMatchObject({
    code: 2,
    err: 'waybill: --sync goes with --bump.\n',
  });
});

test.each([
  [{ 'payload/bin/tool': '#!/bin/sh\n' }, {}, 'major The program "payload/bin/tool" is gone.'],
  [{}, { 'payload/bin/tool': '#!/bin/sh\n' }, 'minor The program "payload/bin/tool" is new.'],
  [
    { 'payload/bin/tool': '#!/bin/sh\n' },
    { 'payload/bin/tool': '#!/bin/ed\n' },
    'patch 1 file is changed: payload/bin/tool.',
  ],
  [{ 'payload/a.txt': 'a\n' }, { 'payload/a.txt': 'a\r\n' }, 'patch 1 file is changed: payload/a.txt.'],
])('a change to the files has its level: %#', (before, after, expected) => {
  const cwd = scratch({ ...filesIn('old', vary(int, {}, before)), ...filesIn('new', vary(int, {}, after)) });
  expect(summary(cwd, 'old', 'new')).toEqual([`new ${expected}`]);
});

test.each([
  ['1.0.0', '2.0.0', 'This is a major change, and the version is high enough.'],
  ['1.0.0', 'next', 'This is a major change.'],
  ['first', '2.0.0', 'This is a major change.'],
])('from %s to %s the verdict is: %s', (from, to, verdict) => {
  const cwd = scratch({
    ...filesIn('old', vary(int, { '/package_version': from })),
    ...filesIn('new', vary(breaking, { '/package_version': to })),
  });
  expect(waybill(cwd, 'diff', 'old', 'new').out).toContain(`  ${verdict}\n`);
});

test('a package without a change is said to have none', () => {
  const cwd = scratch({ ...filesIn('old', int), ...filesIn('new', int) });
  expect(waybill(cwd, 'diff', 'old', 'new').out).toContain('  Nothing has changed.\n');
});

test('of many packages that use what is gone, five are named', () => {
  const users = [...'abcdefg'].map((name) =>
    filesIn(`new/${name}`, otherApp(name, { '/activationEvents': ['onCommand:reading.archive'] })),
  );
  const after = vary(archbase, { '/contributes/commands': archbase.data.contributes.commands.slice(0, 1) });
  const cwd = scratch(Object.assign(filesIn('old/main', archbase), filesIn('new/main', after), ...users));
  expect(summary(`${cwd}/new`, '../old', 'main')[0]).toMatch(/is gone, and (?:\S+, ){4}\S+ and 2 more use it\.$/);
});
