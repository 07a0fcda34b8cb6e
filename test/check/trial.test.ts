import { expect, test } from 'vitest';
import { lawfulFixes } from '../../server/src/check/trial';
import { put, removal } from '../../server/src/core/edits';
import { replace } from '../../server/src/document/text-edit';
import { recheckIn } from '../../server/src/workspace/findings';
import { checked } from '../support/engine';
import { app, archbase, retyped, textOf, vary, weft, withText } from '../support/packages';

/** Whether a fix is offered for the package's first finding. `findingsAfter` stands in for the check that follows it. */
function isOffered(pkg, fixFor, findingsAfter = undefined) {
  const { manifest, findings, workspace } = checked(pkg);
  const finding = { ...findings[0], candidates: () => [{ title: 'Fix', ...fixFor(manifest.root, manifest) }] };
  const recheck = findingsAfter ? () => findingsAfter : recheckIn(workspace);
  return lawfulFixes({ manifest, findings: [finding, ...findings.slice(1)] }, finding, recheck).length === 1;
}

const setting =
  (value, ...path) =>
  (root) => ({ edits: put(root.at(...path), value) });
const renaming = (key) => (root) => ({
  edits: [{ op: 'rename', member: root.at('window').unknownKeys[0].member, key }],
});
const BAD_VERSION = vary(archbase, { '/version': '1' });

test.each([
  ['minWidth', true],
  ['maxWidth', false],
])('renaming the key "minimumWidth" to %s keeps its meaning: %s', (key, expected) => {
  expect(isOffered(vary(archbase, { '/window': { minimumWidth: 300 } }), renaming(key), [])).toBe(expected);
});

test.each([
  ['clipboard.read', true],
  ['clipboard.write', false],
])('changing "clipboard-read" to %s keeps its meaning: %s', (value, expected) => {
  const pkg = vary(archbase, { '/permissions': ['clipboard-read'] });
  expect(isOffered(pkg, setting(value, 'permissions', 0), [])).toBe(expected);
});

test.each([
  ['mends it', setting('1.0.0', 'version'), true],
  ['leaves the finding', setting('2', 'version'), false],
  ['changes another value', setting('Other', 'description'), false],
  ['brings another finding on the value', setting([], 'version'), false],
  [
    'breaks the syntax',
    (root) => ({ edits: [{ op: 'splice', edits: [replace(root.at('version').node, '"1.0.0",')] }] }),
    false,
  ],
])('a fix that %s', (_case, fix, expected) => expect(isOffered(BAD_VERSION, fix)).toBe(expected));

test.each([
  ['an error', 'homepage', 'no address', false],
  ['a warning', 'license', 'no licence', true],
])('a fix that only adds entries elsewhere, and leaves %s on one', (_case, key, value, expected) => {
  const pkg = vary(archbase, { '/lifecycle': { autoStart: true }, '/activationEvents': [] });
  const fix = (root) => ({
    edits: [...put(root.at('activationEvents', 0), 'onDesktopReady'), ...put(root.at(key), value)],
  });
  expect(isOffered(pkg, fix)).toBe(expected);
});

test('advice on the mended value does not count against a fix', () => {
  expect(isOffered(vary(archbase, { '/name': '' }), setting('my-app', 'name'))).toBe(true);
});

test('a finding that was there before does not count against a fix, although its item has moved', () => {
  const pkg = vary(archbase, { '/permissions': ['geolocation', 'sensors'] });
  expect(isOffered(pkg, (root) => removal(root.at('permissions', 0))[0])).toBe(true);
});

test.each([
  ['keeps', 'version = "1.0.0" # why', undefined, true],
  ['drops', 'version = "1.0.0"', undefined, false],
  ['says that it removes', 'version = "1.0.0"', 'removal', true],
])('a fix that %s a comment', (_case, text, kind, expected) => {
  const line = 'version = "1" # why';
  const pkg = retyped(vary(weft, { '/package/version': '1' }), 'version = "1"', line);
  const start = textOf(pkg).indexOf(line);
  const edits = [{ op: 'splice', edits: [{ start, end: start + line.length, text }] }];
  expect(isOffered(pkg, () => ({ kind, edits }))).toBe(expected);
});

test.each([
  [app, /"version": "[^"]*"/, '"verison": "1.2"', 'Rename to "version"'],
  [app, /"version": "[^"]*"/, '"verison": 1.2', 'Rename to "version"'],
  [app, /"license": "[^"]*"/, '"licence": "Apache 2"', 'Rename to "license"'],
  [archbase, /"window": \{/, '"windw": { "colour": 1, "closable": "yes",', 'Rename to "window"'],
  [archbase, /onCommand:reading.add/, 'oncommand:reading.export', 'Change to "onCommand:reading.export"'],
  [archbase, /onCommand:reading.add/, 'onshortcut:Ctrl+', 'Change to "onShortcut:Ctrl+"'],
])('a typo gets its fix with a second mistake behind it: %#', (pkg, from, to, title) => {
  const { findings } = checked(withText(pkg, textOf(pkg).replace(from, to)));
  expect(findings.map((finding) => finding.fixes()[0].title)).toEqual([title]);
});
