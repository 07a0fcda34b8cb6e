// The edges of an archive's layout, and what pack says about them.
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { filesIn, int, vary, weft } from '../support/packages';
import { scratch } from '../support/scratch';
import { withLinks } from '../support/system';
import { waybill } from '../support/terminal';

const laid = (pkg, fields, files) => scratch(filesIn('.', vary(pkg, fields, files)));
const listed = (folder) => waybill(folder, 'pack', '--list').out.trim().split('\n');

test.each([
  ['index.html', ['app.wasm', 'index.html', 'wapp.toml']],
  ['./index.html', ['app.wasm', 'index.html', 'wapp.toml']],
  ['web/out/index.html', ['app.wasm', 'wapp.toml', 'web/out/a.css', 'web/out/index.html']],
])("the page %s ships with its own folder, unless that is the package's", (entry, expected) => {
  const files = { 'index.html': '', 'web/out/index.html': '', 'web/out/a.css': '', 'web/source.js': '' };
  expect(listed(laid(weft, { '/ui/entry': entry }, files))).toEqual(expected);
});

test.each([
  [
    ['LICENSE', '*/a.md'],
    ['LICENSE', 'docs/a.md'],
  ],
  [
    ['LICENSE', '**/b.md'],
    ['LICENSE', 'docs/deep/b.md'],
  ],
  [
    ['LICENSE', '.hg/notes'],
    ['.hg/notes', 'LICENSE'],
  ],
  [['docs', '!docs/deep'], ['docs/a.md']],
])('the globs %j add %j, and none is said to match nothing', (globs, added) => {
  const files = { LICENSE: '', 'docs/a.md': '', 'docs/deep/b.md': '', '.hg/notes': '' };
  const { out, err } = waybill(
    laid(weft, {}, files),
    'pack',
    '--list',
    ...globs.flatMap((glob) => ['--include', glob]),
  );
  expect(out.split('\n').filter((path) => path in files)).toEqual(added);
  expect(err).not.toContain('matches nothing');
});

test('an unfinished archive does not ship, and is not named', () => {
  const { out, err } = waybill(laid(weft, {}, { 'ui/a.zst.7.waybill-part': '' }), 'pack', '--list');
  expect(out + err).not.toContain('waybill-part');
});

test('of many files that are left out, thirty are named', () => {
  const files = Object.fromEntries(Array.from({ length: 35 }, (_, index) => [`note${index + 10}`, '']));
  const { err } = waybill(laid(int, {}, files), 'pack', '--list');
  expect(/^Left out: (.*), and (\d+) more$/m.exec(err).slice(1)).toEqual([
    Object.keys(files).slice(0, 30).join(', '),
    '5',
  ]);
});

test.each([
  [{ 'payload/weft-sign.key': '' }, [], 'payload/weft-sign.key is a private key'],
  [{}, ['--include', '!services'], 'services/backup-buddy.service is needed by the manifest, and is left out'],
])('an INT package is refused: %#', (files, flags, reason) => {
  expect(waybill(laid(int, {}, files), 'pack', ...flags)).toMatchObject({
    code: 1,
    err: expect.stringContaining(reason),
  });
});

test('a manifest that cannot name its archive is refused for its error', () => {
  const { code, err } = waybill(laid(int, { '/name': undefined }), 'pack');
  expect([code, err]).toEqual([1, expect.stringContaining('The package has 1 error.')]);
});

withLinks('only a link into another folder is named as a copy', () => {
  const folder = laid(int, {}, { 'payload/lib/a.so.1': '' });
  symlinkSync('a.so.1', `${folder}/payload/lib/a.so`);
  symlinkSync('../lib/a.so.1', `${folder}/payload/bin/far`);
  expect(waybill(folder, 'pack').err).toMatch(
    /^Links that are packed as copies in another folder: payload\/bin\/far$/m,
  );
});

withLinks('a link to its own folder is refused', () => {
  const folder = laid(int);
  symlinkSync('.', `${folder}/payload/bin/again`);
  expect(waybill(folder, 'pack').err).toContain('payload/bin/again is a link to a folder that holds it.');
});

test('keygen adds to a .gitignore only in a repository', () => {
  const folder = scratch({ 'repository/.git/HEAD': '' });
  for (const keys of ['keys', 'repository/keys']) waybill(folder, 'keygen', keys);
  expect(readdirSync(`${folder}/keys`)).toEqual(['weft-sign.key', 'weft-sign.pub']);
  expect(readFileSync(`${folder}/repository/keys/.gitignore`, 'utf8')).toContain('weft-sign.key');
});

withLinks('keygen follows a link into a package, and refuses it', () => {
  const folder = scratch(filesIn('app', weft));
  symlinkSync('app/ui', `${folder}/keys`);
  expect([waybill(folder, 'keygen', 'keys/new').code, existsSync(`${folder}/app/ui/new`)]).toEqual([2, false]);
});
