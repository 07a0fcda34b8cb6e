import { expect, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Lines } from '../../server/src/document/lines';
import { Client, FULL_CAPABILITIES, onDisk } from '../support/client';
import { link } from '../support/memory-disk';
import { app, archbase, filesIn, int, textOf, tlfsuite, vary, weft } from '../support/packages';
import { source } from '../support/source';

const INT = '/w/a/manifest.json';
const [FIRST, SECOND] = ['/w/a/tlfsuite.json', '/w/b/tlfsuite.json'];
const warned = vary(int, { '/license': 'x' });
const twins = { ...filesIn('/w/a', tlfsuite), ...filesIn('/w/b', vary(tlfsuite, { '/scheme': null })) };
const EXTENSION = { initializationOptions: { isWaybillExtension: true } };

onDisk.each([
  ['an opened file', ['/w'], '/link/a/tlfsuite.json'],
  ['the root', ['/link'], FIRST],
  ['one of two roots', ['/w', '/link'], FIRST],
])('with a link in %s, a manifest meets its twin and not itself', async (_title, roots, path) => {
  const client = await Client.start({ ...twins, '/link': link('/w') }, { roots });
  client.open(path, textOf(tlfsuite));
  const [{ relatedInformation }] = await client.shows(path, ['duplicate-package']);
  expect(relatedInformation.map(({ location }) => location.uri)).toEqual([
    expect.stringMatching(/\/b\/tlfsuite.json$/),
  ]);
});

onDisk.each([
  ['deleted', (files) => files.delete(SECOND)],
  [
    'given another id',
    (files) => files.set(SECOND, textOf(vary(tlfsuite, { '/id': 'org.example.other', '/scheme': null }))),
  ],
])('a twin that is %s without an event is forgotten', async (_title, change) => {
  const client = await Client.start(twins);
  client.open(FIRST);
  await client.shows(FIRST, ['duplicate-package']);
  change(client.disk.files);
  client.change(FIRST, textOf(tlfsuite));
  await client.shows(FIRST, []);
});

test('settings that come late are applied', async () => {
  let answer;
  const waybill = new Promise((resolve) => (answer = resolve));
  const client = await Client.start(filesIn('/w/a', warned), { settings: { waybill } });
  client.open(INT);
  await client.shows(INT, ['license']);
  answer({ rules: { license: 'off' } });
  await client.shows(INT, []);
});

test('overrides in the settings count', async () => {
  const overrides = [{ files: ['a/**'], pointers: ['/license'], rules: { license: 'off' } }];
  const client = await Client.start(filesIn('/w/a', warned), { settings: { waybill: { overrides } } });
  client.open(INT);
  await client.shows(INT, []);
});

test('a share with four slashes is a root, and a second initialize is refused', async () => {
  const client = await Client.start({}, { roots: ['file:////server/share'] });
  expect(client.initialized.serverInfo.name).toBe('Waybill');
  await expect(client.request('initialize', { capabilities: {} })).rejects.toMatchObject({ code: -32600 });
});

test('a flavour chosen for an untitled document ends with it', async () => {
  const uri = 'untitled:Untitled-1';
  const client = await Client.start({}, EXTENSION);
  client.open(uri, '{}');
  await client.request('waybill/choose', { uri, flavour: 'int' });
  expect(await client.request('waybill/status', { uri })).toMatchObject({
    flavour: { id: 'int' },
    chosenIn: 'document',
  });
  client.close(uri);
  client.open(uri, '{}');
  expect(await client.request('waybill/status', { uri })).toEqual({ uri });
});

test('fix-all is listed without being asked for by kind', async () => {
  const client = await Client.start(filesIn('/w/a', int));
  client.open(INT, textOf(int).replace('"\n}', '",\n}'));
  const [diagnostic] = await client.shows(INT, ['syntax']);
  expect((await client.actions(INT, diagnostic)).map(({ kind }) => kind)).toContain('source.fixAll.waybill');
});

test.each([
  [undefined, '{\n  ${1}\n\\}'],
  [{ valueSet: [1, 2] }, '{\n    ${1}\n  \\}'],
])('a snippet is indented once where insertTextModeSupport is %j', async (insertTextModeSupport, body) => {
  const capabilities = structuredClone(FULL_CAPABILITIES);
  capabilities.textDocument.completion.completionItem.insertTextModeSupport = insertTextModeSupport;
  const client = await Client.start(filesIn('/w/a', archbase), { capabilities });
  client.open(INT, textOf(vary(archbase, { '/window': undefined })).replace('{\n', '{\n  \n'));
  const { items } = await client.ask('completion', INT, { position: { line: 1, character: 2 } });
  expect(items.find(({ label }) => label === 'window').textEdit.newText).toContain(body);
});

async function allowed(pkg, rule) {
  const path = `/w/a/${pkg.format.fileName}`;
  const client = await Client.start(filesIn('/w/a', pkg));
  client.open(path);
  const [diagnostic] = await client.shows(path, [rule]);
  const { edit } = (await client.actions(path, diagnostic)).find(({ title }) => title.startsWith('Allow this here'));
  const { textDocument, edits } = edit.documentChanges?.at(-1) ?? { edits: Object.values(edit.changes)[0] };
  const isConfig = textDocument?.uri.endsWith('waybill.config.json');
  const text = TextDocument.applyEdits(TextDocument.create('', '', 0, isConfig ? '' : textOf(pkg)), edits);
  if (isConfig) client.write('/w/waybill.config.json', text);
  else client.change(path, text);
  await client.shows(path, []);
  return text;
}

test('"Allow this here" writes an override for JSON', async () => {
  expect(JSON.parse(await allowed(warned, 'license'))).toEqual({
    overrides: [{ files: ['a/manifest.json'], pointers: ['/license'], rules: { license: 'off' } }],
  });
});

test('"Allow this here" writes a comment for TOML', async () => {
  expect(await allowed(vary(weft, { '/package/version': '1' }), 'semver')).toContain(
    '\n# waybill-disable-next-line semver\nversion = "1"\n',
  );
});

const withEdits = (workspaceEdit) => ({
  capabilities: { ...FULL_CAPABILITIES, workspace: { ...FULL_CAPABILITIES.workspace, workspaceEdit } },
});

test('a client that declares resource operations alone gets a fix that creates a file', async () => {
  const client = await Client.start(
    filesIn('/w', vary(app, { '/version': 'v1.2' })),
    withEdits({ resourceOperations: ['create'] }),
  );
  client.open('/w/manifest.json');
  const actions = await client.actions('/w/manifest.json', (await client.shows('/w/manifest.json', ['semver']))[0]);
  expect(actions[0].edit).toHaveProperty('changes');
  expect(actions.find(({ title }) => title.startsWith('Allow this here')).edit.documentChanges[0].kind).toBe('create');
});

test('only VS Code gets a doubtful edit of a rename', async () => {
  const files = filesIn('/w', vary(archbase, {}, source("track('reading.add');")));
  const renameIn = async (initializationOptions) => {
    const client = await Client.start(files, {
      ...withEdits({ documentChanges: true, changeAnnotationSupport: {} }),
      initializationOptions,
    });
    client.open('/w/manifest.json');
    const position = new Lines(textOf(archbase)).position(textOf(archbase).indexOf('reading.add'));
    return client.ask('rename', '/w/manifest.json', { position, newName: 'reading.new' });
  };
  await expect(renameIn({})).rejects.toThrow(/could leave a use behind: src\/App\.tsx/);
  const { documentChanges } = await renameIn({ isWaybillExtension: true });
  expect(documentChanges[1].edits.map(({ annotationId }) => annotationId)).toEqual([undefined, 'remainder 0']);
});

test('a change that comes twice counts once', async () => {
  const client = await Client.start(filesIn('/w', weft));
  client.open('/w/wapp.toml');
  const start = { line: 1, character: 0 };
  const change = {
    textDocument: { uri: 'file:///w/wapp.toml', version: 2 },
    contentChanges: [{ range: { start, end: start }, text: 'team = 1\n' }],
  };
  client.notify('textDocument/didChange', change);
  client.notify('textDocument/didChange', change);
  await client.idle();
  expect(client.published.get('file:///w/wapp.toml').diagnostics.map(({ code }) => code)).toEqual(['unknown-field']);
});
