import { expect, test } from 'vitest';
import { archbase, filesIn, vary } from '../support/packages';
import { scratch } from '../support/scratch';
import { source } from '../support/source';
import { waybill } from '../support/terminal';

const check = (...args) =>
  waybill(
    scratch(filesIn('app', vary(archbase, { '/permissions': [] }, source('connect(sdk.storage);')))),
    'check',
    ...args,
  );
const SAID =
  'passes the API to code that Waybill cannot follow, so Waybill did not check the permissions. Call the API directly, or check this by hand.';
const LISTED = `Not checked:\n  app/src/App.tsx:7:11: ${SAID} [permission-missing]\n`;
const SUMMARY = 'Checked 1 manifest: nothing found, 1 place not checked.\n';

test('the text report lists and counts them, and does not say "no problems"', () => {
  expect([check().out, check('--quiet').out]).toEqual([`${LISTED}\n${SUMMARY}`, SUMMARY]);
});

test('they fail a run only with --fail-on-unchecked', () => {
  const clean = waybill(process.cwd(), 'check', 'examples/archbase-reading-list', '--fail-on-unchecked');
  expect([check().code, check('--fail-on-unchecked').code, clean.code]).toEqual([0, 1, 0]);
});

test('JSON has them beside the findings', () => {
  const range = { start: { line: 6, character: 10 }, end: { line: 6, character: 21 } };
  expect(JSON.parse(check('--format', 'json').out).files[0].unchecked).toEqual([
    { rules: ['permission-missing'], message: `src/App.tsx:7 ${SAID}`, path: 'app/src/App.tsx', range },
  ]);
});

test('SARIF has them as notifications', () => {
  const [{ invocations, results }] = JSON.parse(check('--format', 'sarif').out).runs;
  expect([results, invocations[0].toolExecutionNotifications]).toMatchObject([
    [],
    [
      {
        message: { text: `src/App.tsx:7 ${SAID}` },
        locations: [{ physicalLocation: { artifactLocation: { uri: 'app/src/App.tsx' } } }],
      },
    ],
  ]);
});

test('GitHub gets a notice, and GitLab the list on standard error', () => {
  expect(check('--format', 'github').out).toMatch(/^::notice file=app\/src\/App\.tsx,line=7,.*title=Not checked::/);
  expect(check('--format', 'gitlab')).toMatchObject({ out: '[]\n', err: LISTED });
});
