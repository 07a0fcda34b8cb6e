import { expect, test } from 'vitest';
import { applyEdits } from '../../server/src/document/text-edit';
import { unmarked } from '../../server/src/document/value';
import { complete } from '../../server/src/features/completion';
import { definitions, references } from '../../server/src/features/navigation';
import { preview } from '../../server/src/features/preview';
import { rename } from '../../server/src/features/rename';
import { renderText } from '../../server/src/preview/text';
import { checked } from '../support/engine';
import { app, archbase, otherApp, sourced, textOf, vary } from '../support/packages';
import { SDK_IMPORT, source } from '../support/source';

function at(text, files, ...others) {
  const pkg = vary(archbase, {}, files);
  return { ...checked(pkg, ...others), offset: textOf(pkg).indexOf(text) + 2 };
}

const lines = (places) =>
  places.map(({ path, range }) => `${path.replace('sample', 'a').replace('other0', 'b').slice(3)}:${range.start.line}`);

function renamed(text, name, ...rest) {
  const { context, offset, others } = at(text, ...rest);
  const changes = rename(context, offset, name, others);
  return Object.fromEntries(
    changes.map(({ path, before, edits }) => [
      path.replace('sample', 'a').replace('other0', 'b').slice(3),
      applyEdits(before, edits),
    ]),
  );
}

const CALLER = otherApp('b', {}, { 'src/App.tsx': `${SDK_IMPORT} useWorkspace().commands.execute('reading.add');` });

test('definition on a declared command goes to its handler', () => {
  const { context, offset } = at('"reading.archive"', source(''));
  expect(lines(definitions(context, offset))).toEqual(['a/src/App.tsx:5']);
});

test("references hold the uses in this app's code and in others'", () => {
  const { context, offset, others } = at('"reading.add"', source("sdk.commands.execute('reading.add');"), CALLER);
  expect(lines(references(context, offset, false, others)).filter((place) => place.includes('src'))).toEqual([
    'a/src/App.tsx:4',
    'a/src/App.tsx:6',
    'b/src/App.tsx:0',
  ]);
});

test('a rename rewrites each literal once, in its own quotes, and no other string', () => {
  const files = {
    ...source(
      "sdk.commands.execute(ADD); sdk.commands.execute(ADD); log('reading.add');",
      "import { ADD } from './ids';",
    ),
    'src/ids.ts': 'export const ADD = `reading.add`;',
  };
  const result = renamed('"reading.add"', "it's", files, CALLER);
  expect(result['a/src/App.tsx']).toBe(files['src/App.tsx'].replace("'reading.add'", String.raw`'it\'s'`));
  expect([result['a/src/ids.ts'], result['b/src/App.tsx'].slice(-18)]).toEqual([
    "export const ADD = `it's`;",
    String.raw`execute('it\'s');`.padStart(18, '.'),
  ]);
});

test('a setting is renamed in the source too', () => {
  expect(
    renamed('"reading.keepDays"', 'days', source("useSettingValue('reading.keepDays');"))['a/src/App.tsx'],
  ).toContain("useSettingValue('days')");
});

test.each([
  ['sdk.commands.execute(`reading.${name}`);', '', /^src\/App\.tsx:7 computes a name/],
  ["for (const id of ['reading.add']) sdk.commands.execute(id);", '', /^src\/App\.tsx:7 has the name in a string/],
  ['', "import '@/commands';", /^src\/App\.tsx:2 has an import that cannot be followed/],
])('a rename is refused, with the place, for %s%s', (body, top, says) => {
  expect(() => renamed('"reading.add"', 'b', source(body, top))).toThrow(says);
});

test('a computed name that cannot be this one does not stop a rename', () => {
  expect(renamed('"reading.add"', 'b', source('sdk.commands.execute(`other.${name}`);'))['a/src/App.tsx']).toContain(
    "useCommand('b'",
  );
});

test.each([
  ['"reading.archive"', ['reading.lap']],
  ['"reading.keepDays"', ['reading.font']],
])('completion at %s offers what the code uses and the manifest lacks', (text, expected) => {
  const { context, offset } = at(
    text,
    source("useCommand('reading.lap'); useSettingValue('reading.font'); useSettingValue('workspace.theme');"),
  );
  expect(complete(context, offset, unmarked).map(({ label }) => label)).toEqual(expected);
});

test.each([
  [sourced, ['(handled at src/App.tsx:11)', 'Used by  src/App.tsx:7']],
  [vary(archbase, {}, source('')), ['storage  [low risk]\n    - Nothing in the code uses it.']],
  [app, ['Used by  api.js:2']],
])('the preview joins the manifest to the code: %#', (pkg, phrases) => {
  const { context, findings } = checked(pkg);
  for (const phrase of phrases) expect(renderText(preview(context, findings), String)).toContain(phrase);
});
