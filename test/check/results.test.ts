import { expect, test } from 'vitest';
import { fixesToAddAllMissing } from '../../server/src/check/add-missing';
import { applyEdits } from '../../server/src/document/text-edit';
import { recheckIn } from '../../server/src/workspace/findings';
import { applied, checked, labels, ruleSnapshots } from '../support/engine';
import { archbase, int, retyped, textOf, tlfsuite, vary, weft, withText } from '../support/packages';

test('findings are in the order of the text, whichever rule finds them', () => {
  const pkg = vary(archbase, { '/name': 'a-b', '/version': '1', '/window/minHeight': 700, '/colour': 1 });
  expect(labels(pkg).map((label) => label.split(' ')[1])).toEqual([
    '/name',
    '/version',
    '/window/minHeight',
    '/colour',
  ]);
});

test("a finding's subject outlasts a new item above it, and differs from its neighbour's", () => {
  const subjects = (...permissions) =>
    checked(vary(archbase, { '/permissions': permissions })).findings.map(({ subject }) => subject);
  const [first, second] = subjects('gps', 'nfc');
  expect(first).not.toBe(second);
  expect(subjects('camera', 'nfc')).toEqual([second]);
});

test('a misspelt rule in a comment is marked exactly', () => {
  const { manifest, findings } = checked(retyped(weft, '[ui]', '# waybill-disable-next-line semver, semvr\n[ui]'));
  expect(findings.map(({ span }) => manifest.sourceOf(span))).toEqual(['semvr']);
});

test('fix-all makes fixes that touch each other in turn, counts them, and gives edits that make its text', () => {
  const pkg = retyped(
    vary(archbase, { '/version': 'v1.2', '/permissions': ['camera', 'camera', 'camera', 'camera'] }),
    '"v1.2"',
    "'v1.2'",
  );
  const { text, edits, count, reencodes } = checked(pkg).fixAll();
  expect(JSON.parse(text)).toMatchObject({ version: '1.2.0', permissions: ['camera'] });
  expect([applyEdits(textOf(pkg), edits), count, reencodes]).toEqual([text, 5, false]);
});

test('fix-all keeps the edits of one pass apart, and counts a new encoding', () => {
  const pkg = vary(int, { '/package_version': 'v1.2', '/service': 'true' });
  const { edits, count, reencodes } = checked(withText(pkg, `\uFEFF${textOf(pkg)}`)).fixAll();
  expect([edits.length, count, reencodes]).toEqual([2, 3, true]);
});

test.each([
  [['name'], []],
  [['name', 'description'], [['id', 'name', 'description']]],
])('one fix adds all of the missing %j, and mends nothing else', (keys, expected) => {
  const pkg = vary(tlfsuite, { ...Object.fromEntries(keys.map((key) => [`/${key}`, undefined])), '/version': '1' });
  const { manifest, findings, workspace } = checked(pkg);
  const results = fixesToAddAllMissing({ manifest, findings }, recheckIn(workspace)).map((fix) =>
    JSON.parse(applied(manifest, fix)),
  );
  expect(results.map((data) => Object.keys(data).filter((key) => ['id', 'name', 'description'].includes(key)))).toEqual(
    expected,
  );
  expect(results.filter(({ version }) => version !== '1')).toEqual([]);
});

test('a removal is preferred only where it was the first choice', () => {
  const preferred = (fields) =>
    checked(vary(archbase, fields))
      .findings[0].fixes()
      .map(({ arbitrary }) => !arbitrary);
  expect([
    preferred({ '/colour': 1 }),
    preferred({ '/homepag': 'https://example.org', '/homepage': undefined }),
  ]).toEqual([[true], [true, false]]);
});

ruleSnapshots('unknown-permission', [
  ['a typo of one that is there', vary(archbase, { '/permissions': ['storage', 'storge'] })],
  ['several, of which one is there', vary(archbase, { '/permissions': ['camera', 'camera, network'] })],
  ['white space', vary(archbase, { '/permissions': [' camera'] })],
  ['a placeholder', vary(archbase, { '/permissions': ['{{permission}}'] })],
]);
