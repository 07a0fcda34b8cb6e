import { expect, test } from 'vitest';
import { changedFile, checked, labels, ruleCases } from '../../support/engine';
import { tlfsuite, vary } from '../../support/packages';

const bundling = (resources, more) => [
  tlfsuite,
  { '/scheme': undefined, '/icon': undefined },
  { 'tauri.conf.json': JSON.stringify({ bundle: { resources } }), ...more },
  '',
];
const LINUX = 'tauri.linux.conf.json';

ruleCases('not-bundled', {
  fires: [
    undefined,
    [],
    ['icons/*', '*/*.json'],
    ['../sample/tlf*'],
    ['tlfsuite.jso?'],
    { 'tlfsuite.json': 'a/tlfsuite.json' },
    { 'other.json': 'tlfsuite.json' },
  ].map((resources) => bundling(resources)),
  passes: [
    ...['./tlfsuite.json', '*.json', '**/*', '.', 'tlf*'].map((entry) => bundling([entry])),
    bundling({ 'tlfsuite.json': '' }),
    bundling([], { [LINUX]: '{"bundle": {"resources": ["tlfsuite.json"]}}' }),
    bundling([], { [LINUX]: '{' }),
    bundling([], { 'tauri.conf.json': '{"tauri": {"bundle": {"resources": ["tlfsuite.json"]}}}' }),
    bundling([], { 'tauri.conf.json': '{,}' }),
  ],
});

test.each([
  [
    '{\r\n\t"bundle": {\r\n\t\t"resources": [\r\n\t\t\t"a"\r\n\t\t]\r\n\t}\r\n}',
    '"a"',
    '"a",\r\n\t\t\t"tlfsuite.json"',
  ],
  ['{ "bundle": { "resources": { "a": "b" } } }', '"b"', '"b", "tlfsuite.json": "tlfsuite.json"'],
  ['{"a":1}', '1', '1,"bundle":{"resources":["tlfsuite.json"]}'],
])('the fix keeps the layout of %j', (text, from, to) => {
  const [{ fixes }] = checked(vary(...bundling([], { 'tauri.conf.json': text }))).findings;
  expect(changedFile(fixes()[0])).toBe(text.replace(from, to));
});

const onWindows = (resources) => ({ 'tauri.windows.conf.json': JSON.stringify({ bundle: { resources } }) });

test("a platform's list replaces the main one, and its map is merged", () => {
  const [finding] = checked(vary(...bundling(['tlfsuite.json'], onWindows(['a.dll'])))).findings;
  expect([finding.message, changedFile(finding.fixes()[0])]).toEqual([
    expect.stringMatching(/^On windows/),
    '{"bundle":{"resources":["a.dll","tlfsuite.json"]}}',
  ]);
  expect(labels(vary(...bundling({ 'tlfsuite.json': '.' }, onWindows({ 'a.dll': '' }))))).toEqual([]);
});

test('the fix edits each file that decides', () => {
  expect(checked(vary(...bundling([], onWindows(['a.dll'])))).findings[0].fixes()[0].files).toHaveLength(2);
});

test('an icon must ship too', () => {
  expect(labels(vary(tlfsuite, { '/scheme': undefined }, bundling(['tlfsuite.json'])[2]))).toEqual([
    'not-bundled /icon',
  ]);
});

test('a comment in tauri.conf.json turns no rule off', () => {
  const config = '// For all platforms.\n{ "bundle": { "resources": [] } }\n';
  expect(labels(vary(tlfsuite, {}, { 'tauri.conf.json': config }))).toEqual([
    'not-bundled',
    'scheme-unregistered /scheme',
    'not-bundled /icon',
  ]);
});
