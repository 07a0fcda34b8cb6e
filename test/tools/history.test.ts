// Builds repositories with real git, and holds `waybill diff` against `git status` and `git diff`.
import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { samples } from '../fuzz/budget';
import { app, filesIn, int, textOf, vary, weft } from '../support/packages';
import { scratch } from '../support/scratch';
import { waybill, waybillInProcess } from '../support/terminal';

const OPTIONS = [
  'user.name=Example',
  'user.email=you@example.org',
  'protocol.file.allow=always',
  'core.safecrlf=false',
].flatMap((each) => ['-c', each]);
const git = (cwd, ...args) => execFileSync('git', [...OPTIONS, ...args], { cwd, encoding: 'utf8', stdio: 'pipe' });

function committed(cwd) {
  for (const command of ['init -q', 'add -A', 'commit -qm First']) git(cwd, ...command.split(' '));
  return cwd;
}

const ATTRIBUTES = ['', '*.txt text eol=crlf', '*.txt ident', '*.txt filter=swap', '* text=auto'];
const EDITS = {
  none: () => undefined,
  touch: (file) => writeFileSync(file, readFileSync(file)),
  append: (file) => appendFileSync(file, 'more\n'),
  chmod: (file) => chmodSync(file, 0o755),
  remove: (file) => rmSync(file),
  move: (file) => renameSync(file, `${file}.moved`),
  add: (file) => writeFileSync(`${file}.new`, ''),
  ignored: (file) => writeFileSync(`${file}.log`, ''),
};
const repositories = fc.record({
  attributes: fc.constantFrom(...ATTRIBUTES),
  heedsModes: fc.boolean(),
  edit: fc.constantFrom(...Object.keys(EDITS)),
  file: fc.constantFrom('a.txt', 'forced.log', 'vendor/b.txt'),
  isStaged: fc.boolean(),
  isInt: fc.boolean(),
});

test('diff finds a change exactly where git does, and runs no filter', () => {
  const seen = new Set();
  for (const sample of samples(30, repositories)) {
    const { attributes, heedsModes, edit, file, isStaged, isInt } = sample;
    const files = { 'payload/a.txt': 'a $Id$\n', 'payload/forced.log': 'a\n' };
    const cwd = committed(
      scratch({
        ...filesIn('app', vary(isInt ? int : app, {}, files)),
        '.gitattributes': attributes,
        '.gitignore': '*.log',
      }),
    );
    git(cwd, 'add', '-f', 'app/payload/forced.log');
    git(
      cwd,
      'submodule',
      'add',
      '-q',
      committed(scratch({ 'b.txt': 'b\n', '.gitignore': '*.log' })),
      'app/payload/vendor',
    );
    git(cwd, 'commit', '-qm', 'Second');
    for (const folder of [cwd, `${cwd}/app/payload/vendor`]) git(folder, 'config', 'core.fileMode', String(heedsModes));
    git(cwd, 'config', 'filter.swap.smudge', 'tr ax xa');
    git(cwd, 'config', 'filter.swap.clean', 'touch .git/filtered; tr ax xa');
    rmSync(`${cwd}/app/payload/a.txt`);
    git(cwd, 'checkout', '.');
    EDITS[edit](`${cwd}/app/payload/${file}`);
    if (isStaged) git(cwd, 'add', '-A');
    rmSync(`${cwd}/.git/filtered`, { force: true });
    const [{ changes, uncompared }] = JSON.parse(
      waybillInProcess({ cwd, env: process.env }, 'diff', 'HEAD', '--format', 'json').out,
    ).packages;
    const story = JSON.stringify({ sample, changes, uncompared });
    expect(existsSync(`${cwd}/.git/filtered`), story).toBe(false);
    // Only an archive keeps modes.
    const differs = git(cwd, 'status', '--porcelain') !== '' && (isInt || edit !== 'chmod');
    const isExcused = differs && file === 'a.txt' && uncompared.some((line) => line.includes('behind a filter'));
    if (!isExcused) expect(changes.length > 0, story).toBe(differs);
    seen.add(differs);
  }
  expect(seen.size).toBe(2);
}, 3_600_000);

const moved = textOf(vary(int, { '/install_path': '/opt/other' }));
const verdict = (cwd, ...args) =>
  JSON.parse(waybill(cwd, 'diff', ...args, '--format', 'json').out).packages.map(({ needs }) => needs);

test('a package in a submodule is compared with its recorded commit, and a folder does not hide a tag', () => {
  const cwd = committed(scratch({ 'release/notes.txt': '' }));
  git(cwd, 'submodule', 'add', '-q', committed(scratch(filesIn('.', int))), 'app');
  git(cwd, 'commit', '-qm', 'Second');
  git(cwd, 'tag', 'release');
  writeFileSync(`${cwd}/app/manifest.json`, moved);
  expect(verdict(cwd, 'release')).toEqual(['major']);
});

test('a built file that git ignores is listed as not compared, and only where it ships', () => {
  const ignoring = (pkg) => vary(pkg, {}, { '.gitignore': '*.bin', 'payload/a.bin': '' });
  const cwd = committed(scratch({ ...filesIn('a', ignoring(int)), ...filesIn('b', ignoring(app)) }));
  expect(JSON.parse(waybill(cwd, 'diff', 'HEAD', '--format', 'json').out).packages).toMatchObject([
    { needs: 'none', uncompared: ['What git ignores is not compared: payload/a.bin.'] },
    { needs: 'none', uncompared: [] },
  ]);
});

test('a package outside a sparse checkout is not gone', () => {
  const cwd = committed(scratch({ ...filesIn('a', int), ...filesIn('b', weft) }));
  git(cwd, 'sparse-checkout', 'set', 'a');
  expect(verdict(cwd, 'HEAD')).toEqual(['none']);
});

test.each([
  ['big', 'none'],
  ['other', 'patch'],
])('a Git LFS pointer stands for its content: %s', (text, needs) => {
  const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${execFileSync('sha256sum', { input: 'big' }).subarray(0, 64)}\nsize 3\n`;
  const cwd = committed(
    scratch(filesIn('.', vary(int, {}, { 'payload/a.bin': pointer, '.gitattributes': '*.bin filter=lfs' }))),
  );
  writeFileSync(`${cwd}/payload/a.bin`, text);
  expect(verdict(cwd, 'HEAD')).toEqual([needs]);
});

test.each([
  ['--depth=1', /shallow clone.*--unshallow/],
  ['--filter=blob:none', /partial clone.*--refetch/],
])('a clone with %s says how to fetch what it lacks', (flag, message) => {
  const [source, cwd] = [committed(scratch(filesIn('.', int))), scratch()];
  writeFileSync(`${source}/manifest.json`, moved);
  git(source, 'commit', '-qam', 'Second');
  git(source, 'config', 'uploadpack.allowFilter', 'true');
  git(cwd, 'clone', '-q', flag, `file://${source}`, '.');
  expect(waybill(cwd, 'diff', 'HEAD^')).toMatchObject({ code: 2, err: expect.stringMatching(message) });
});

test('a folder counts by its highest archives, or by its manifests', () => {
  const cwd = scratch({ ...filesIn('old/a', int), ...filesIn('old/b', weft), ...filesIn('new/a', int) });
  expect(verdict(cwd, 'old', 'new')).toEqual(['none', 'major']);
  waybill(cwd, 'pack', 'new/a', '--out', 'dist');
  writeFileSync(`${cwd}/new/a/manifest.json`, moved.replace('2.1.0', '10.0.0'));
  expect(verdict(cwd, 'dist', 'new')).toEqual(['major']);
  waybill(cwd, 'pack', 'new/a', '--out', 'dist');
  expect(verdict(cwd, 'dist', 'new')).toEqual(['none']);
});
