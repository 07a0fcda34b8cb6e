import { describe, expect, test } from 'vitest';
import { basename } from '../../server/src/base/paths';
import { Lines } from '../../server/src/document/lines';
import { toUri } from '../../server/src/lsp/uris';
import { Client, FULL_CAPABILITIES, onDisk } from '../support/client';
import { atCursor } from '../support/engine';
import { archbase, extension, filesIn, sourced, textOf, vary } from '../support/packages';
import { SDK_IMPORT, source } from '../support/source';

const [MANIFEST, APP] = ['/w/a/manifest.json', '/w/a/src/App.tsx'];

/** Opens one script, with the manifest closed. `‸` marks the position. */
async function coding(body, { fields = {}, more = {}, options } = {}) {
  const { text, offset } = atCursor(source(body)['src/App.tsx']);
  const client = await Client.start(
    { ...filesIn('/w/a', vary(archbase, fields, { 'src/App.tsx': text })), ...more },
    options,
  );
  client.open(APP, text, 'typescriptreact');
  // A request waits only briefly for the first reading of the workspace.
  await client.idle();
  const position = new Lines(text).position(offset);
  return { client, text, position, at: (method, params) => client.ask(method, APP, { position, ...params }) };
}

const newTexts = ({ documentChanges }) =>
  documentChanges.map(({ textDocument, edits }) => [
    basename(textDocument.uri),
    edits.map(({ newText }) => newText).join(),
  ]);

test('each use is marked, links the manifest, and is mended from there', async () => {
  const { client } = await coding("useStorage('a');\nsdk.storage.get('b');", { fields: { '/permissions': [] } });
  const [first, second] = await client.shows(APP, ['permission-missing', 'permission-missing']);
  expect([second.range.start.line, second.message, first.relatedInformation[0].location.uri]).toEqual([
    7,
    expect.stringContaining('"sdk.storage.get"'),
    toUri(MANIFEST),
  ]);
  const [action] = await client.actions(APP, second);
  expect([action.title, newTexts(action.edit)]).toEqual([
    'Add "storage" in manifest.json',
    [['manifest.json', '"storage"']],
  ]);
  client.write(MANIFEST, textOf(archbase));
  await client.shows(APP, ['permission-unrequested', 'permission-unrequested']);
});

test("the manifest's overrides apply", async () => {
  const overrides = [{ files: ['a'], pointers: ['/contributes'], rules: { 'unknown-setting': 'error' } }];
  const { client } = await coding("useSettingValue('x');", {
    more: { '/w/waybill.config.json': JSON.stringify({ overrides }) },
  });
  expect(await client.shows(APP, ['unknown-setting'])).toMatchObject([{ severity: 1 }]);
});

test("a script that is no package's hears nothing", async () => {
  const { client } = await coding('');
  client.open('/w/a/tool.ts', `${SDK_IMPORT} useSettingValue('x');`);
  await client.idle();
  expect([...client.published.keys()].filter((uri) => !uri.endsWith('.json'))).toEqual([toUri(APP)]);
});

test("a script outside the app's folder is the app's too", async () => {
  const kit = `${SDK_IMPORT} useSettingValue('x');`;
  const client = await Client.start({
    ...filesIn('/w/a', vary(archbase, {}, source('', "import '../../kit';"))),
    '/w/kit.ts': kit,
  });
  client.open('/w/kit.ts');
  await client.shows('/w/kit.ts', ['unknown-setting']);
});

test('a handler whose id is not declared can declare it', async () => {
  const { client, position } = await coding("useCommand('reading.l‸ap');");
  const actions = await client.actions(APP, { range: { start: position, end: position } });
  expect(actions.map(({ title }) => title)).toEqual(['Declare the command "reading.lap" in manifest.json']);
});

test.each([
  ["useCommand('‸');", 'reading.add', 'notes.new'],
  ['const { execute } = sdk.commands; execute(`no‸`);', 'notes.new', 'workspace.theme'],
  ["const KEY = '‸'; useSettingValue(KEY);", 'reading.keepDays', 'reading.add'],
  ['sdk?.permissions.request("‸', 'storage', 'reading.add'],
  ["useSettingValue<number>('rea‸", 'workspace.theme', 'storage'],
])('completion in %s', async (body, has, lacks) => {
  const labels = (await (await coding(body)).at('completion')).items.map(({ label }) => label);
  expect([labels.includes(has), labels.includes(lacks)]).toEqual([true, false]);
});

test.each(["log('‸');", 'use‸Command(id);', "log('‸"])(
  "elsewhere the script is left to the editor's own support: %s",
  async (body) => {
    const { at } = await coding(body);
    expect(
      await Promise.all(['completion', 'hover', 'definition', 'prepareRename'].map((method) => at(method))),
    ).toEqual([null, null, null, null]);
  },
);

test.each([
  ["useSettingValue('reading.keep‸Days');", /type: `number`\n- default: `30`/],
  ["sdk.permissions.request('stor‸age');", /keep its own data/],
])('hover and definition at %s', async (body, says) => {
  const { at } = await coding(body);
  expect([(await at('hover')).contents.value, (await at('definition'))[0].uri]).toEqual([
    expect.stringMatching(says),
    toUri(MANIFEST),
  ]);
});

test('references and rename work from a script', async () => {
  const { at } = await coding("sdk.commands.execute('reading.arch‸ive');");
  expect(await at('references', { context: { includeDeclaration: true } })).toHaveLength(4);
  expect(newTexts(await at('rename', { newName: 'a' }))).toEqual([
    ['manifest.json', '"a","a"'],
    ['App.tsx', 'a,a'],
  ]);
});

describe('a rename that loses what users have stored', () => {
  const workspace = {
    ...FULL_CAPABILITIES.workspace,
    workspaceEdit: { documentChanges: true, changeAnnotationSupport: {} },
  };
  const options = {
    capabilities: { ...FULL_CAPABILITIES, workspace, window: { showMessage: {} } },
    initializationOptions: { isWaybillExtension: true },
  };
  const SETTING = "useSettingValue('reading.keep‸Days');";

  test.each([
    [SETTING, 'Users lose the value that they have stored under the old key.'],
    [
      "useAsyncStorage('org.example.reading‸-list', 'a', 1);",
      'Users lose the data that the app has stored, and the permissions that they have granted it.',
    ],
  ])('is asked about first, with the reason: %s', async (body, reason) => {
    const { client, at } = await coding(body, { options });
    expect(await at('rename', { newName: 'org.example.a' })).toEqual({ changes: {} });
    expect(client.paramsOf('window/showMessageRequest')).toEqual([
      { type: 2, message: `Waybill: ${reason} Rename it all the same?`, actions: [{ title: 'Rename' }] },
    ]);
  });

  test('then needs no second confirmation, and is for the files as they are after the answer', async () => {
    const { client, at } = await coding(SETTING, { options });
    client.answer = ({ actions }) => {
      client.write(MANIFEST, `\n\n${client.disk.files.get(MANIFEST)}`);
      return actions[0];
    };
    const { changeAnnotations, documentChanges } = await at('rename', { newName: 'a' });
    const text = String(client.disk.files.get(MANIFEST));
    const { start, end } = new Lines(text).span(documentChanges[0].edits[0].range);
    expect([changeAnnotations, text.slice(start, end)]).toEqual([undefined, '"reading.keepDays"']);
  });

  test('is warned of in an editor that cannot ask', async () => {
    const { client, at } = await coding(SETTING);
    expect(newTexts(await at('rename', { newName: 'a' }))).toHaveLength(2);
    expect(client.paramsOf('window/showMessage')).toEqual([
      { type: 2, message: 'Waybill: Users lose the value that they have stored under the old key.' },
    ]);
  });
});

onDisk('a rename is refused while a document without unsaved changes differs from its file', async () => {
  const { client, text, at } = await coding("sdk.commands.execute('reading.arch‸ive');");
  await client.idle();
  client.disk.files.set(APP, `// From another branch.\n${text}`);
  await expect(at('rename', { newName: 'a' })).rejects.toThrow('"App.tsx" has changed on disk.');
  client.change(APP, `${text}// Unsaved.`);
  expect(newTexts(await at('rename', { newName: 'a' }))).toHaveLength(2);
});

test.each([
  [
    'export function forec‸astTab',
    [
      ['manifest.json', '"outlook"'],
      ['main.js', 'outlook,outlook'],
    ],
  ],
  [
    'return forec‸astTab',
    [
      ['manifest.json', '"outlook"'],
      ['main.js', 'outlook,outlook'],
    ],
  ],
  ['const tr‸ack', undefined],
  ['export function ren‸der', undefined],
])("in a Geogram script, a rename at %s is ours only for a hook's function", async (marked, expected) => {
  const script = String(extension.files['main.js']);
  const { text, offset } = atCursor(script.replace(marked.replace('‸', ''), marked));
  const client = await Client.start(filesIn('/w', extension));
  client.open('/w/main.js', text, 'javascript');
  const params = { position: new Lines(text).position(offset), newName: 'outlook' };
  const [prepared, edit] = [
    await client.ask('prepareRename', '/w/main.js', params),
    await client.ask('rename', '/w/main.js', params),
  ];
  expect([prepared?.placeholder, edit ? newTexts(edit) : undefined]).toEqual([expected && 'forecastTab', expected]);
});

test.each([
  ["sdk.commands.execute('reading.export‸All');", '"id": "reading.exportAll"'],
  ["useSettingValue<number>('reading.vol‸ume');", /"type": "number",\s+"default": 0/],
  ["sdk.settings.set('reading.mu‸ted', true);", /"type": "boolean",\s+"default": false/],
  ["useSettingValue('reading.fo‸nt');", /"type": "string",\s+"default": ""/],
])('what %s names can be declared', async (body, declared) => {
  const { at, position } = await coding(body);
  const actions = await at('codeAction', { range: { start: position, end: position }, context: { diagnostics: [] } });
  const { edit } = actions.find(({ title }) => title.startsWith('Declare'));
  expect(edit.documentChanges[0].edits.map(({ newText }) => newText).join()).toMatch(declared);
});

onDisk('a keystroke in a script reads no other file', async () => {
  const client = await Client.start(filesIn('/w/a', sourced));
  client.open(APP);
  await client.idle();
  client.disk.calls.length = 0;
  client.change(APP, `${sourced.files['src/App.tsx']} useSettingValue('x');`);
  await client.shows(APP, ['unknown-setting']);
  expect(client.disk.calls.filter(([call]) => call === 'read')).toEqual([]);
});
