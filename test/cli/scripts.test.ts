// The command line as scripts, hooks and editors drive it.
import { execFileSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { archbase, filesIn, sourced, textOf, vary, weft } from '../support/packages';
import { scratch } from '../support/scratch';
import { withGit, withLinks } from '../support/system';
import { waybill } from '../support/terminal';

const sloppy = (name, fields) =>
  vary(weft, { '/package/id': `org.example.${name}`, '/package/version': '1', ...fields });
const filesOf = (terminal, ...args) => JSON.parse(waybill(terminal, 'check', '--format', 'json', ...args).out).files;
const pathsOf = (terminal, ...args) => filesOf(terminal, ...args).map(({ path }) => path);

test.each([
  [['apps/**', '!apps/two/**'], ['apps/one']],
  [['!apps/two', 'apps'], ['apps/one']],
  [['!**/t*'], ['apps/one', 'other']],
])('a "!" argument only takes away: %j', (args, folders) => {
  const folder = scratch({
    ...filesIn('apps/one', sloppy('a')),
    ...filesIn('apps/two', sloppy('b')),
    ...filesIn('other', sloppy('c')),
  });
  expect(pathsOf(folder, ...args)).toEqual(folders.map((each) => `${each}/wapp.toml`));
});

withGit('--tracked neither fixes an untracked manifest, nor compares with it', () => {
  const cwd = scratch({
    ...filesIn('kept', sloppy('a')),
    ...filesIn('draft', sloppy('a')),
    'draft/waybill.config.json': '{',
  });
  execFileSync('git', ['init', '-q'], { cwd });
  execFileSync('git', ['add', 'kept'], { cwd });
  expect(filesOf({ cwd, env: process.env }, '--tracked', '--fix')).toMatchObject([
    { path: 'kept/wapp.toml', findings: [] },
  ]);
  expect(readFileSync(`${cwd}/draft/wapp.toml`, 'utf8')).toBe(textOf(sloppy('a')));
});

test('a GitLab fingerprint outlasts an item above the fault', () => {
  const prints = (permissions) =>
    JSON.parse(
      waybill(scratch(filesIn('a', vary(archbase, { '/permissions': permissions }))), 'check', '--format', 'gitlab')
        .out,
    ).map(({ fingerprint }) => fingerprint);
  expect(prints(['storage', 'levitation', 'telepathy']).slice(1)).toEqual(prints(['telepathy']));
});

test.each([[['--stdin-filename', 'wapp.toml']], [[]], [['--no-such-option']]])(
  '--fix gives standard input back where it fails: %j',
  (args) => {
    const terminal = { cwd: scratch({ 'waybill.config.json': '{' }), input: Buffer.from('a = 1\n') };
    expect(waybill(terminal, 'check', '--fix', '-', ...args)).toMatchObject({ code: 2, out: 'a = 1\n' });
  },
);

test('--fix reads every config before its first write', () => {
  const folder = scratch({ ...filesIn('a', sloppy('a')), ...filesIn('z', sloppy('z')), 'z/waybill.config.json': '{' });
  expect(waybill(folder, 'check', '--fix', 'a', 'z').code).toBe(2);
  expect(readFileSync(`${folder}/a/wapp.toml`, 'utf8')).toBe(textOf(sloppy('a')));
});

withLinks('a path through a link to the current folder is shown from that folder', () => {
  const folder = scratch(filesIn('real/a', sloppy('a')));
  symlinkSync('real', `${folder}/link`);
  expect(pathsOf(`${folder}/real`, `${folder}/link/a`)).toEqual(['a/wapp.toml']);
});

test('a script that is named stands for its package, which is checked once', () => {
  const folder = scratch({ ...filesIn('app', sourced), 'other.ts': '' });
  const { out, err } = waybill(folder, 'check', 'app/src/App.tsx', 'app/manifest.json', 'other.ts', '--format', 'json');
  expect(JSON.parse(out).files.map(({ path }) => path)).toEqual(['app/manifest.json']);
  expect(err).toMatch(/^other\.ts is not a Waybill manifest\.[^\n]*\n$/);
});
