import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { archbase, filesIn, vary } from '../support/packages';
import { scratch } from '../support/scratch';
import { source } from '../support/source';
import { waybill } from '../support/terminal';

const BODY = "sdk.permissions.request('storage'); sdk.storage.get('a'); useSettingValue('reading.keepDay');";
const faulty = () => scratch(filesIn('.', vary(archbase, { '/permissions': [] }, source(BODY))));
const contents = (folder) => ['manifest.json', 'src/App.tsx'].map((name) => readFileSync(`${folder}/${name}`, 'utf8'));

test('--unsafe-fixes mends the manifest and the source, and names each change', () => {
  const folder = faulty();
  const { out } = waybill(folder, 'check', '--fix', '--unsafe-fixes');
  const [manifest, script] = contents(folder);
  expect(JSON.parse(manifest).permissions).toEqual(['storage']);
  expect(script).toContain("'reading.keepDays'");
  expect(out).toMatch(/^manifest\.json: .*"storage".* \[permission-missing\]$/m);
  expect(out).toMatch(/^manifest\.json: .*"reading\.keepDays".* \[unknown-setting\]$/m);
});

test('the report ends with what the fixes would mend', () => {
  const folder = scratch(
    filesIn('.', vary(archbase, { '/permissions': [], '/window/resizable': 'true' }, source(BODY))),
  );
  expect(waybill(folder, 'check').out).toMatch(
    /\nWaybill can mend up to 1 with --fix, and up to 3 with --fix --unsafe-fixes\.\n$/,
  );
});

test('--fix alone changes neither', () => {
  const folder = faulty();
  waybill(folder, 'check', '--fix');
  expect(contents(folder)).toEqual(contents(faulty()));
});

test.skipIf(spawnSync('git', ['--version']).error)('git apply of --diff gives what --fix writes', () => {
  const [patched, fixed] = [faulty(), faulty()];
  execFileSync('git', ['apply'], { cwd: patched, input: waybill(patched, 'check', '--diff', '--unsafe-fixes').out });
  waybill(fixed, 'check', '--fix', '--unsafe-fixes');
  expect(contents(patched)).toEqual(contents(fixed));
});

test('--rule limits the fixes and the report', () => {
  const folder = faulty();
  const { out } = waybill(folder, 'check', '--fix', '--unsafe-fixes', '--rule', 'unknown-setting');
  expect(contents(folder)[0]).toBe(contents(faulty())[0]);
  expect(out).toMatch(/no problems\. Fixed 1 problem\.\n$/);
});

test.each([
  [['--unsafe-fixes'], '--unsafe-fixes goes with --fix or --diff.'],
  [['--rule', 'unknown-settin'], '"unknown-setting"'],
])('%j is wrong use', (args, message) => {
  expect(waybill('.', 'check', ...args)).toMatchObject({ code: 2, err: expect.stringContaining(message) });
});
