import { describe, expect, test } from 'vitest';
import { Lines } from '../../server/src/document/lines';
import { runToEnd } from '../../server/src/engine/steps';
import { symbolUnder } from '../../server/src/features/navigation';
import { rename, RenameRefused } from '../../server/src/features/rename';
import { checkAll, checked, renamedAt } from '../support/engine';
import { archbase, filesIn, otherApp, retyped, textOf, vary } from '../support/packages';
import { SDK_IMPORT, source } from '../support/source';

function renaming(files, { at = '"reading.add"', to = 'reading.put', canAsk = false, others = [], fields = {} } = {}) {
  const pkg = vary(archbase, fields, files);
  return renamedAt(checked(pkg, ...others).context, textOf(pkg).indexOf(at) + 2, to, canAsk);
}

const APP = '/w/sample/src/App.tsx';
const calling = (code) => otherApp('b', {}, { 'src/App.tsx': `${SDK_IMPORT} ${code}` });

test('each string is rewritten once, in its own quotes, in every app', () => {
  const files = {
    ...source('sdk.commands.execute(ADD); sdk.commands.execute(ADD);', "import { ADD } from './ids';"),
    'src/ids.ts': 'export const ADD = `reading.add`;',
  };
  const others = [calling("window.__archbase_workspace__.createSDK('b').commands.execute('reading.add');")];
  const { texts } = renaming(files, { to: "it's", others });
  expect(texts[APP]).toBe(files['src/App.tsx'].replace("'reading.add'", String.raw`'it\'s'`));
  expect(texts['/w/sample/src/ids.ts']).toBe("export const ADD = `it's`;");
  expect(texts['/w/other0/src/App.tsx']).toContain(String.raw`execute('it\'s')`);
});

test.each([
  ['a built name that cannot be this one', 'sdk.commands.execute(`other.${name}`);'],
  ['a name that comes from outside', 'sdk.commands.execute(prompt());'],
  ['code that looks like the name', 'reading.add(); // reading.add'],
  ['a longer name', "log('reading.added', 'my.reading.add', 'reading.add.all');"],
  [
    'documents, comments and ignored files',
    '',
    { 'README.md': 'reading.add', 'a.css': '/* reading.add */', 'dist/a.js': "'reading.add'" },
  ],
])('it is not stopped by %s', (_, body, more) => {
  const files = { ...source(body), ...more };
  const { texts } = renaming(files);
  expect(Object.keys(texts)).toEqual(['/w/sample/manifest.json', APP]);
  expect(texts[APP]).toBe(files['src/App.tsx'].replace("useCommand('reading.add'", "useCommand('reading.put'"));
});

const PLAIN = [
  ["type Id = 'reading.add';", /src\/App\.tsx:7 contains the name/],
  ["if (id === 'reading.add') log();", /src\/App\.tsx:7 contains the name/],
  [
    "const ID = 'reading.add'; sdk.commands.execute(ID);\nuseStorage(ID);",
    /App\.tsx:7 .* src\/App\.tsx:8 puts to another use/,
  ],
  ['', /public\/keys\.json:1/, { 'public/keys.json': '{"F2": "reading.add"}' }],
];

test.each([
  ...PLAIN,
  ['sdk.commands.execute(`reading.${name}`);', /App\.tsx:7 computes a name/],
  ["const NS = 'reading'; sdk.commands.execute(NS + '.add');", /App\.tsx:7 builds the name/],
  ["sdk.commands.execute(['reading', 'add'].join('.'));", /App\.tsx:7 computes a name/],
  ["import('@/commands');", /App\.tsx:7 has an import that cannot be followed/],
  ['', /tool\.js:1 may build the name/, { 'tool.js': 'run(`reading.${name}`);' }],
])('it is refused, with the place, for %s', (body, says, more) => {
  expect(() => renaming({ ...source(body), ...more })).toThrow(says);
});

test.each(PLAIN)('a client that can ask is given the edit for %s', (body, says, more) => {
  const { questionable, texts } = renaming({ ...source(body), ...more }, { canAsk: true });
  expect(questionable.map(({ reason }) => reason)).toEqual([expect.stringMatching(says)]);
  expect(Object.values(texts).join()).not.toContain('reading.add');
});

test("a sandboxed app's code is unread code", () => {
  const fields = { '/sandbox': { url: 'https://example.org' } };
  expect(() => renaming(source(''), { fields })).toThrow(/src\/App\.tsx:5 contains the name/);
});

test('a second manifest over the same source goes along, and one over its own does not', () => {
  const commands = { '/contributes': { commands: [{ id: 'reading.add', title: 'Add' }] } };
  const sharing = otherApp('b', { ...commands, '/entrypoint': '../sample/src/App.tsx' });
  const { texts } = renaming(source(''), { others: [sharing, otherApp('c', commands, source(''))] });
  expect(Object.keys(texts).sort()).toEqual(['/w/other0/manifest.json', '/w/sample/manifest.json', APP]);
});

test('a setting is renamed in the source too, and says what that loses', () => {
  const { texts, loses } = renaming(source("useSettingValue('reading.keepDays');"), {
    at: '"reading.keepDays"',
    to: 'days',
  });
  expect([texts[APP], loses]).toEqual([
    expect.stringContaining("useSettingValue('days')"),
    expect.stringMatching(/stored/),
  ]);
});

test("a component is looked for in the package's text, and ./App stays", () => {
  const unread = { at: '"./Unread"', to: './Count' };
  expect(Object.keys(renaming(source('', "import './Unread';"), unread).texts)).toEqual(['/w/sample/manifest.json']);
  expect(() => renaming({ 'webpack.config.js': "f({ './Unread': 1 });" }, unread)).toThrow(/webpack\.config\.js:1/);
  expect(() => renaming({}, { at: '"./App"' })).toThrow(/The shell loads every app/);
});

test("an app's id is looked for in other apps", () => {
  const others = [calling("open('org.example.reading-list');")];
  expect(() => renaming({}, { at: '"org.example.reading-list"', others })).toThrow(/other0\/src\/App\.tsx:1/);
});

test.each([
  ['one of its own', 'reading.archive', []],
  ['a built-in one', 'notes.new', []],
  ["another app's", 'b.run', [otherApp('b', { '/contributes': { commands: [{ id: 'b.run', title: 'Run' }] } })]],
])('a command is not renamed onto %s', (_whose, to, others) => {
  expect(() => renaming(source(''), { to, others })).toThrow(`There is already a command "${to}".`);
});

const FROM_MANIFEST = "import manifest from '../manifest.json'; import * as actions from './actions';";

test.each([
  ['a function', 'export function add() {}'],
  ['a method', 'export default class { add() {} }'],
  ['a shorthand key', 'const { add } = load(); export default { add };'],
  ['a handler', 'export const onAdd = () => {};'],
  ['a case', "export const run = (word) => { switch (word) { case 'add': } };"],
])("where ids are taken apart, the name's last word as %s stops it", (_what, actions) => {
  const body = "for (const { id } of manifest.contributes.commands) useCommand(id, actions[id.split('.').pop()]);";
  const files = { ...source(body, FROM_MANIFEST), 'src/actions.ts': actions };
  expect(() => renaming(files, { canAsk: true })).toThrow("src/actions.ts:1 has the name's last word");
});

test.each([
  [
    'no id is computed',
    'for (const { id } of manifest.contributes.commands) useCommand(id);',
    'export function add() {}',
  ],
  ['only a comment or a longer word has it', 'sdk.commands.execute(prompt());', '// add\nexport const address = 1;'],
])('the last word does not stop it where %s', (_case, body, actions) => {
  const { texts } = renaming({ ...source(body, FROM_MANIFEST), 'src/actions.ts': actions });
  expect(texts[APP]).toContain("useCommand('reading.put'");
});

test("the shell's own setting stays", () => {
  const fields = { '/contributes/settings/0/key': 'workspace.theme' };
  expect(() => renaming(source(''), { fields, at: '"workspace.theme"' })).toThrow(
    /The shell's own code reads the setting/,
  );
});

test('an empty name is refused, and the same name is not', () => {
  expect(() => renaming(source(''), { to: '' })).toThrow(RenameRefused);
  expect(renaming(source(''), { to: 'reading.add' }).texts[APP]).toBe(source('')['src/App.tsx']);
});

test("a component may take a name that another app's has", () => {
  const others = [otherApp('b', { '/exposes': { './App': './src/App.tsx', './Count': './src/Unread.tsx' } })];
  expect(Object.keys(renaming({}, { at: '"./Unread"', to: './Count', others }).texts)).toEqual([
    '/w/sample/manifest.json',
  ]);
});

test('a merge conflict stops it only in a package that has the name', () => {
  const conflicted = (fields) =>
    retyped(otherApp('b', fields), '  "version"', '<<<<<<< a\n=======\n>>>>>>> b\n  "version"');
  const others = [conflicted({ '/activationEvents': ['onCommand:reading.add'] })];
  expect(() => renaming({}, { others })).toThrow(/^Resolve the merge conflict in/);
  expect(Object.keys(renaming({}, { others: [conflicted()] }).texts)).toEqual(['/w/sample/manifest.json']);
});

test('a refusal names five places, and counts the rest', () => {
  const files = { 'a.json': '"reading.add"\n'.repeat(7) };
  expect(() => renaming(files)).toThrow(/a\.json:5 [^;]*; and 2 more places\. Rename it by hand\.$/);
});

test('an app inside the folder that declares the same name keeps its own uses', () => {
  const inner = otherApp('b', { '/contributes': { commands: [{ id: 'reading.add', title: 'Add' }] } }, source(''));
  const pkg = vary(archbase, {}, source(''));
  const { results } = checkAll({ ...filesIn('/w/sample', pkg), ...filesIn('/w/sample/x', inner) });
  const { texts } = renamedAt(results[0].context, textOf(pkg).indexOf('reading.add'), 'reading.put');
  expect(Object.keys(texts)).toEqual(['/w/sample/manifest.json', APP]);
});

test('a use is edited without a question, and a doubt is not among those edits', () => {
  const { changes, questionable } = renaming(source("type Id = 'reading.add';"), { canAsk: true });
  expect([changes.map(({ path }) => path), questionable.length]).toEqual([['/w/sample/manifest.json', APP], 1]);
});

test.each([
  ["useCommand('reading.put', go);", 'reading.put', 'src/App.tsx:7 already registers "reading.put".'],
  ['', 'reading.put ', '"reading.put " has white space around it.'],
  ['', '\treading.put', '"\\u0009reading.put" has white space around it.'],
  ['', 'reading\u200b.put', 'The new name has an invisible character (U+200B).'],
])('a new name that is taken in code, or that hides a character, is refused: %#', (body, to, message) => {
  expect(() => renaming(source(body), { to })).toThrow(message);
});

test("another app's handler takes a name too", () => {
  expect(() => renaming(source(''), { others: [calling("useCommand('reading.put', go);")] })).toThrow(/registers/);
});

describe("an app's id", () => {
  const ID = archbase.data.id;
  const files = source(
    `useAsyncStorage('${ID}', 'a', 0); log('${ID}');`,
    SDK_IMPORT.replace(/\{.*\}/, '{ useAsyncStorage }'),
  );

  test('is a use in useAsyncStorage, and only a match elsewhere', () => {
    const { questionable } = renaming(files, { at: `"${ID}"`, to: 'org.example.new', canAsk: true });
    expect(questionable.map(({ change }) => change.edits[0].start)).toEqual([files['src/App.tsx'].lastIndexOf(ID)]);
  });

  test('changes without a question where the rename began', () => {
    const pkg = vary(archbase, {}, files);
    const { context } = checked(pkg);
    const symbol = symbolUnder(context, textOf(pkg).indexOf(ID));
    const position = new Lines(files['src/App.tsx']).position(files['src/App.tsx'].lastIndexOf(ID) + 1);
    const { questionable } = runToEnd(rename(context, symbol, 'org.example.new', false, { path: APP, position }));
    expect(questionable).toEqual([]);
  });
});
