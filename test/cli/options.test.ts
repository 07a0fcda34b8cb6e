import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch } from 'diff';
import { describe, expect, test } from 'vitest';
import { filesIn, int, textOf, tlfsuite, vary, weft, withText } from '../support/packages';
import { scratch } from '../support/scratch';
import { waybill, waybillInProcess } from '../support/terminal';

const sloppy = textOf(int).replace('"\n}', '",\n}');
const warned = vary(int, { '/license': 'x' });
const checkedPaths = (folder, ...args) =>
  JSON.parse(waybill(folder, 'check', '--format', 'json', ...args).out).files.map(({ path }) => path);

describe('standard input', () => {
  const piped = (cwd, text, ...args) =>
    waybill({ cwd, input: text }, 'check', '-', '--stdin-filename', 'a/manifest.json', ...args);

  test('is checked against the package on disk', () => {
    const folder = scratch(filesIn('a', withText(int, 'not this')));
    expect(piped(folder, textOf(int))).toMatchObject({ code: 0, out: 'Checked 1 manifest: no problems.\n' });
    expect(piped(folder, textOf(vary(int, { '/entry': 'gone' }))).out).toMatch(
      /^a\/manifest.json:.*"payload\/bin\/gone"/,
    );
  });

  test.each([
    [sloppy, textOf(int)],
    [textOf(int), textOf(int)],
    ['{"name": "theirs",}', '{"name": "theirs",}'],
  ])('with --fix goes to standard output, and nothing is written: %#', (text, expected) => {
    const folder = scratch(filesIn('a', withText(int, sloppy)));
    expect(piped(folder, text, '--fix')).toMatchObject({ code: 0, out: expected });
    expect(readFileSync(join(folder, 'a/manifest.json'), 'utf8')).toBe(sloppy);
  });
});

test.each([
  ['apps/*/manifest.json', ['apps/a/manifest.json']],
  ['apps/*', ['apps/a/manifest.json', 'apps/b/wapp.toml']],
  ['**/*.{toml,json}', ['[x]/tlfsuite.json', 'apps/a/manifest.json', 'apps/b/wapp.toml']],
  ['[x]', ['[x]/tlfsuite.json']],
])('the argument %s takes in %j', (glob, expected) => {
  const folder = scratch({ ...filesIn('apps/a', int), ...filesIn('apps/b', weft), ...filesIn('[x]', tlfsuite) });
  expect(checkedPaths(folder, glob)).toEqual(expected);
});

test('--quiet reports errors only, and --max-warnings still counts', () => {
  const folder = scratch(filesIn('a', warned));
  expect(waybill(folder, 'check', '--quiet').out).not.toContain('[license]');
  expect(waybill(folder, 'check', '--quiet', '--max-warnings', '0').code).toBe(1);
  expect(waybill(scratch(filesIn('a', withText(int, sloppy))), 'check', '--quiet').out).toContain('[syntax');
});

test('--diff prints a patch, writes nothing, and fails only if there is one', () => {
  const folder = scratch(filesIn('a', withText(int, sloppy)));
  const { code, out } = waybill(folder, 'check', '--diff');
  expect([code, applyPatch(sloppy, out), readFileSync(join(folder, 'a/manifest.json'), 'utf8')]).toEqual([
    1,
    textOf(int),
    sloppy,
  ]);
  expect(waybill(scratch(filesIn('a', vary(int, { '/entry': 'gone' }))), 'check', '--diff')).toMatchObject({
    code: 0,
    out: '',
  });
});

test('--watch outlives a bad config, and reads it again', () => {
  const cwd = scratch({ ...filesIn('a', warned), 'waybill.config.json': '{' });
  let changed;
  const result = waybillInProcess({ cwd, watch: (update) => (changed = update)() }, 'check', '--watch');
  expect([result.out, result.err]).toEqual(['', expect.stringContaining('waybill.config.json')]);
  writeFileSync(join(cwd, 'waybill.config.json'), '{"rules": {"license": "off"}}');
  changed();
  expect(result.out).toBe('Checked 1 manifest: no problems.\n');
});

test('--fail-on-empty fails only where nothing was checked', () => {
  const codes = [{}, filesIn('a', int)].map((files) => waybill(scratch(files), 'check', '--fail-on-empty').code);
  expect(codes).toEqual([1, 0]);
});

test('--config replaces every other', () => {
  const folder = scratch({
    ...filesIn('a', warned),
    'a/waybill.config.json': '{',
    'strict.json': '{"rules": {"license": "error"}}',
  });
  expect(waybill(folder, 'check', '--config', 'strict.json')).toMatchObject({ code: 1, err: '' });
});

test.each([
  [['-'], /needs --stdin-filename/],
  [['--stdin-filename', 'manifest.json'], /needs "-"/],
  [['--fix', '--diff'], /do not go together/],
  [['--config', 'gone.json'], /gone.json does not exist/],
])('check %j is wrong use', (args, says) => {
  expect(waybill(scratch(), 'check', ...args)).toEqual({ code: 2, out: '', err: expect.stringMatching(says) });
});
