import { expect, test } from 'vitest';
import { basename } from '../../server/src/base/paths';
import { hover } from '../../server/src/features/hover';
import { preview } from '../../server/src/features/preview/preview';
import { gapsInCode } from '../../server/src/features/unchecked';
import { sourceOf } from '../../server/src/formats/archbase/code/code';
import { renderView } from '../../server/src/preview/html';
import { renderText } from '../../server/src/preview/text';
import { checked, labels } from '../support/engine';
import { archbase, textOf, vary } from '../support/packages';
import { source } from '../support/source';

const SDK = "'@archbase/workspace-sdk'";
const FIELDS = { '/permissions': [], '/contributes/commands/2': { id: 'reading.lap', title: 'Lap' } };
const UNHANDLED = 'command-unhandled /contributes/commands/2/id';
const app = (body, top = '', files = {}) => vary(archbase, FIELDS, { ...source(body, top), ...files });
const uncheckedOf = (pkg) => gapsInCode(checked(pkg).context).map(({ topic }) => topic);

// Each registers the id that stands for ID.
const IDS = [
  ["const a = 'reading'; useCommand(`${a}.` + 'ID');"],
  ["enum Id { Lap = 'reading.ID' } useCommand(Id.Lap);"],
  ["const { lap } = Object.freeze({ ...{ lap: 'reading.ID' }, ...{ b: 1 } } as const); useCommand(lap);"],
  ["for (const { id } of [{ id: 'reading.ID' }]) useCommand(id);"],
  ["Object.values({ a: 'reading.ID' }).forEach((id) => sdk.commands.register(id));"],
  ["const a = 'reading.ID', b = a, c = b; let d; d = c; useCommand(d);"],
  ["let a = 'reading.ID', b = a; a = b; useCommand(b);"],
  ["const on = (id: string) => useCommand(id); on('reading.ID');"],
  ['useCommand(Ids.LAP);', "class Ids { static LAP = 'reading.ID'; }"],
  ["<Key id='reading.ID' />;", 'function Key({ id }) { useCommand(id); }'],
  ['useCommand(ids.all.lap);', "import ids from './ids.json';", { 'src/ids.json': '{"all": {"lap": "reading.ID"}}' }],
  [
    'useCommand(all.LAP);',
    "import * as all from './a';",
    { 'src/a.ts': "export * from './b';", 'src/b.ts': "export const LAP = 'reading.ID';" },
  ],
  [
    'addAll(sdk);',
    "import { addAll } from './add';",
    { 'src/add.js': "export const addAll = (api) => api.commands.register('reading.ID');" },
  ],
];

test.each(IDS)('an id is worked out: %s', (...parts) => {
  const withId = (id) => app(...JSON.parse(JSON.stringify(parts).replaceAll(/\bID\b/g, id)));
  expect([labels(withId('lap')), uncheckedOf(withId('lap'))]).toEqual([[], []]);
  expect(labels(withId('other'))).toEqual([UNHANDLED]);
});

test.each([
  [
    'useContext(WorkspaceContext).storage.get();',
    `import { useContext } from 'react'; import { WorkspaceContext } from ${SDK};`,
  ],
  [
    'React.useMemo(() => make(), []).storage.get();',
    `import React from 'react'; import { createWorkspaceSDK as make } from ${SDK};`,
  ],
  ['(window as any).__archbase_workspace__?.createSDK().storage.get();'],
  ['useSdk().storage.get();', 'function useSdk() { return useWorkspace(); }'],
  [
    '',
    `import type { WorkspaceSDK } from ${SDK}; const f = (api: Pick<WorkspaceSDK, 'storage'> | null) => api.storage.get();`,
  ],
  [
    '',
    "import type { Props } from './types'; const A: FC<Props> = (props) => props.api.storage.get();",
    { 'src/types.d.ts': `import { WorkspaceSDK } from ${SDK}; export interface Props { api: WorkspaceSDK }` },
  ],
  ['new Notes(sdk).save();', 'class Notes { constructor(private api) {} save() { this.api.storage.set(); } }'],
  ['let api; api = sdk; api.storage.get();'],
  [
    '<Notes api={sdk} />;',
    "import { Notes } from './notes';",
    { 'src/notes.tsx': 'export const Notes = ({ api }) => api.storage.get();' },
  ],
  [`async () => { const { useStorage: keep } = await import(${SDK}); keep(); };`],
])('the SDK is followed: %s%s', (body, top, files) => {
  expect(labels(app(`useCommand('reading.lap'); ${body}`, top, files))).toEqual(['permission-missing /permissions']);
});

test.each([
  'useCommand(`${name}.lap`);',
  "const ids = ['reading.other']; ids.push(name); ids.forEach((id) => useCommand(id));",
  "const ids = { a: 'reading.other' }; ids.a = name; useCommand(ids.a);",
  'sdk.commands.register.call(null, name);',
  "later((id = 'reading.other') => useCommand(id));",
  "const ID = 'reading.lap'; sdk.commands.execute(ID); bind(ID);",
])('what is unknown is said, and is no finding: %s', (body) => {
  expect(labels(app(body))).toEqual([]);
  expect(uncheckedOf(app(body))).toContain('the handler of "reading.lap"');
});

test('an unknown spoils only the questions that it could answer', () => {
  expect(labels(app('useCommand(`alarm.${name}`); useCommand(`${name}.reset`); ask(sdk.permissions);'))).toEqual([
    UNHANDLED,
  ]);
});

test('a value that a helper also gives to another call is not taken for a setting', () => {
  const body =
    "useCommand('reading.lap'); const key = (name) => `reading.${name}`; useSettingValue(key('keepDays')); log(key('x'));";
  expect(labels(app(body))).toEqual([]);
});

test('the hover and the preview say what was not checked, and why', () => {
  const pkg = app('useCommand(name);');
  const { context, findings, unchecked } = checked(pkg);
  expect(hover(context, textOf(pkg).indexOf('reading.lap')).markdown).toContain(
    '**Not checked:** the handler of `reading.lap`, since `src/App.tsx:7 computes a name`.',
  );
  const model = preview(context, findings, unchecked);
  expect(
    renderView(model)
      .body.match(/<header>.*<\/header>/)[0]
      .match(/(?<=badge (?:good|caution)">)[^<]*/g),
  ).toEqual(['1 place not checked']);
  expect(renderText(model, String)).toMatch(/Not checked\s+- The handler of "reading.lap" +src\/App.tsx:7/);
});

test('a script whose text cannot matter is not parsed', () => {
  const files = { 'src/view.tsx': "import './icon';\nexport const View = () => <b />;", 'src/icon.ts': 'export {};' };
  const { code } = sourceOf(checked(app('<View />;', "import { View } from './view';", files)).context);
  expect(Array.from(code.modules.keys(), ({ path }) => basename(path))).toEqual(['App.tsx']);
  expect(code.graph.scripts.has('/w/sample/src/icon.ts')).toBe(true);
});

test('a copy of a variable holds all that it is given, and gives nothing back', () => {
  const labelsOf = (body) => labels(app(`useCommand('reading.lap'); ${body}`));
  expect(labelsOf('let a = {}; const b = a; a = sdk; b.storage.get();')).toEqual(['permission-missing /permissions']);
  expect(labelsOf('const a = {}; let b = a; b = sdk; a.storage.get();')).toEqual([]);
});

test('copies in a circle, and a long chain of them, end', () => {
  const chain = Array.from({ length: 5000 }, (_, n) => `const c${n + 1} = c${n};`).join('');
  const body = `var a = b, b = a; a.x(); useCommand('reading.lap'); const c0 = sdk; ${chain} c5000.storage.get();`;
  expect(labels(app(body))).toEqual(['permission-missing /permissions']);
});

test('values that feed themselves end', () => {
  const doubling = Array.from({ length: 60 }, (_, n) => `const s${n + 1} = s${n} + s${n};`).join('');
  const body = `let a = sdk, b = 'x'; a = a.x; a = a.y; b += b; const s0 = 'x'; ${doubling} useCommand(s60); useCommand(b);`;
  expect(labels(app(body))).toEqual([]);
});

test('a spread may give a parameter any value', () => {
  const body = "const on = (first, id) => useCommand(id); on(1, 'reading.other'); on(...names);";
  expect(labels(app(body))).toEqual([]);
  expect(uncheckedOf(app(body))).toContain('the handler of "reading.lap"');
});

test.each([0, 300])('a function that gets lost among many values is not taken for uncalled: at %i', (index) => {
  const values = Array.from({ length: 300 }, () => 'pick = () => {};');
  values.splice(index, 0, 'pick = (id) => useCommand(id); ');
  const body = `let pick; const on = (id) => useCommand(id); on('reading.other'); ${values.join('').replace('(id) => useCommand(id)', 'on')} pick(name);`;
  expect(labels(app(body))).toEqual([]);
});
