import { expect, test } from 'vitest';
import { changedFile, checked, ruleCases } from '../../support/engine';
import { tlfsuite, vary } from '../../support/packages';

const bundling = (resources, more) => [
  tlfsuite,
  { '/scheme': undefined },
  { 'tauri.conf.json': JSON.stringify({ bundle: { resources } }), ...more },
  '',
];
const LINUX = 'tauri.linux.conf.json';

ruleCases('not-bundled', {
  fires: [undefined, [], ['icons/*', '*/*.json'], { 'other.json': 'tlfsuite.json' }].map((resources) =>
    bundling(resources),
  ),
  passes: [
    ...['./tlfsuite.json', '*.json', '**/*', '.', '../sample/tlf*', '../*/*.json'].map((entry) => bundling([entry])),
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
