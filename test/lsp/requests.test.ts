import { describe, expect, test } from 'vitest';
import { CancellationTokenSource, ErrorCodes, LSPErrorCodes } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Client, onDisk } from '../support/client';
import { atCursor } from '../support/engine';
import { app, archbase, filesIn, int, retyped, textOf, vary, weft, withText } from '../support/packages';

const M = '/w/a/manifest.json';
const EXTENSION = { initializationOptions: { isWaybillExtension: true }, settings: { 'json.validate.enable': true } };

const documentOf = (text) => TextDocument.create('', '', 0, text);
const rangeOf = (text, part) => {
  const at = text.indexOf(part);
  return { start: documentOf(text).positionAt(at), end: documentOf(text).positionAt(at + part.length) };
};
const edited = (text, { edit }) => TextDocument.applyEdits(documentOf(text), edit.documentChanges.at(-1).edits);

async function opened(pkg, options) {
  const client = await Client.start(filesIn('/w/a', pkg), options);
  client.open(`/w/a/${pkg.format.fileName}`);
  return client;
}

describe('code actions', () => {
  test.each([
    ['a missing comma', '"1.0",', '"1.0"', '"name"'],
    ['a repeated key', '"service": true,', '"service": true,\n  "service": true,', '"service"'],
  ])("answer VS Code's own error for %s, where it puts it", async (_title, from, to, marked) => {
    const text = textOf(retyped(int, from, to));
    const client = await opened(withText(int, text), EXTENSION);
    const [action] = await client.actions(M, { range: rangeOf(text, marked), source: 'json', message: '' });
    expect(edited(text, action)).toBe(textOf(int));
  });

  test('offer the setting for a schema that VS Code cannot load', async () => {
    const url = 'https://archbase-workspace.dev/schemas/manifest.v1.json';
    const pkg = vary(archbase, { '/$schema': url });
    const client = await opened(pkg, EXTENSION);
    const actions = await client.actions(M, {
      range: rangeOf(textOf(pkg), `"${url}"`),
      message: 'Unable to load schema',
    });
    expect(actions).toMatchObject([{ command: { command: 'waybill.mapSchemaUrl', arguments: [url] } }]);
  });

  test('prefer the first fix, and end with switching the rule off in a new config', async () => {
    const client = await opened(vary(app, { '/folder_name': 'chat' }));
    const actions = await client.actions(M, (await client.shows(M, ['reserved-name']))[0]);
    expect(actions.filter(({ isPreferred }) => isPreferred)).toEqual([actions[0]]);
    expect(actions.at(-1).edit.documentChanges[0]).toEqual({ kind: 'create', uri: 'file:///w/waybill.config.json' });
    expect(JSON.parse(edited('', actions.at(-1)))).toEqual({ rules: { 'reserved-name': 'off' } });
  });

  test('are not offered to a client that takes neither a literal nor an edit', async () => {
    const client = await opened(vary(app, { '/entry_points/gui': 'mian.js' }), { capabilities: {} });
    expect(await client.actions(M, (await client.shows(M, ['file-missing']))[0])).toEqual([]);
  });

  test('are commands, and create no file, for a client that can do no more', async () => {
    const client = await opened(vary(app, { '/entry_points/gui': 'mian.js' }), {
      capabilities: { workspace: { applyEdit: true } },
    });
    const actions = await client.actions(M, (await client.shows(M, ['file-missing']))[0]);
    expect(actions.map(({ title }) => title)).toEqual(['Change to "main.js"']);
    await client.request('workspace/executeCommand', actions[0]);
    expect(client.paramsOf('workspace/applyEdit')[0].edit.changes[`file://${M}`]).toMatchObject([
      { newText: '"main.js"' },
    ]);
  });

  test('fix all that is safe on save, and leave a reserved name to its author', async () => {
    const wanted = vary(app, { '/folder_name': 'chat', '/version': '1.2.0' });
    const faulty = vary(wanted, { '/version': 'v1.2.0' });
    const client = await opened(faulty);
    const actions = await client.request('textDocument/codeAction', {
      textDocument: { uri: `file://${M}` },
      range: rangeOf(textOf(faulty), '{'),
      context: { diagnostics: [], only: ['source.fixAll'] },
    });
    expect(actions.map(({ kind }) => kind)).toEqual(['source.fixAll.waybill']);
    expect(edited(textOf(faulty), actions[0])).toBe(textOf(wanted));
  });

  test('do not convert a file under unsaved changes', async () => {
    const client = await Client.start(filesIn('/w/a', withText(int, `\uFEFF${textOf(int)}`)));
    client.open(M, textOf(vary(int, { '/author': 'Unsaved' })));
    const [{ command }] = await client.actions(M, (await client.shows(M, ['encoding']))[0]);
    await expect(client.request('workspace/executeCommand', command)).rejects.toThrow(/unsaved changes/);
  });
});

describe('completion', () => {
  test.each(['', '{}', '{\r\n  \r\n}\r\n'])('a starter replaces all of %j', async (blank) => {
    const client = await Client.start({}, { capabilities: {} });
    client.open(M, blank);
    const list = await client.ask('completion', M, { position: documentOf(blank).positionAt(blank.length >> 1) });
    const items = list.items.filter(({ kind }) => kind === 15);
    const flavours = items.map(
      ({ textEdit, additionalTextEdits = [] }) =>
        JSON.parse(TextDocument.applyEdits(documentOf(blank), [textEdit, ...additionalTextEdits])).version,
    );
    expect([items.map(({ label }) => label), flavours]).toEqual([
      ['Archbase package', 'Geogram app', 'Geogram extension', 'INT package', 'INT service'],
      ['0.1.0', '0.1.0', '0.1.0', '1.0', '1.0'],
    ]);
  });

  test.each([
    ['geo‸', ['Geogram app', 'Geogram extension']],
    ['na‸', []],
    ['"geo‸"', []],
    ['{ geo‸ }', []],
    ['{ "na‸" }', []],
    ['{ "name": "geo‸" }', []],
  ])('a starter is offered on a first word only where that begins no key: %j', async (marked, starters) => {
    const { text, offset } = atCursor(marked);
    const client = await Client.start({});
    client.open(M, text);
    const list = await client.ask('completion', M, { position: { line: 0, character: offset } });
    expect((list?.items ?? []).filter(({ kind }) => kind === 15).map(({ label }) => label)).toEqual(starters);
  });

  test('a snippet escapes what is not a tab stop', async () => {
    const client = await opened(archbase);
    const { items } = await client.ask('completion', M, { position: { line: 0, character: 1 } });
    const textFor = (key) => items.find(({ label }) => label === key).textEdit.newText;
    expect([textFor('$schema').slice(0, 18), textFor('isolation')]).toEqual([
      '"\\$schema": "${1:h',
      '"isolation": {\n  ${1}\n\\},',
    ]);
  });

  test('a bracket opens no list that the next Enter would accept', async () => {
    const client = await opened(archbase);
    const position = rangeOf(textOf(archbase), '"permissions": [').end;
    expect(
      (await client.ask('completion', M, { position, context: { triggerKind: 2, triggerCharacter: '[' } })).items,
    ).toEqual([]);
  });
});

describe('validation', () => {
  const files = {
    ...filesIn('/w/a', vary(int, { '/license': 'x', '/service': 1 })),
    ...filesIn('/w/group/b', weft),
    '/w/README.md': '',
  };
  const names = async (client, uri) => (await client.request('waybill/packages', { uri })).map(({ name }) => name);

  test('finds the package around a file, or those under a folder', async () => {
    const client = await Client.start(files);
    expect(await names(client, 'file:///w/a/payload/bin/backup-buddy')).toEqual(['backup-buddy']);
    expect(await names(client, 'file:///w/group')).toEqual(['Metronome']);
    expect(await names(client, 'file:///w/README.md')).toEqual([]);
    expect(await names(client, undefined)).toEqual(['backup-buddy', 'Metronome']);
  });

  test('shows the findings of unopened files until they are mended', async () => {
    const client = await Client.start(files);
    expect(await client.request('waybill/validate', {})).toMatchObject([
      { flavour: 'int', errors: 1, warnings: 1 },
      { flavour: 'weft', errors: 0, warnings: 0 },
    ]);
    await client.shows(M, ['wrong-type', 'license']);
    client.open(M, textOf(int).replace('GPL', 'x'));
    client.close(M);
    await client.idle();
    await client.shows(M, ['wrong-type', 'license']);
    client.write(M, textOf(int));
    await client.shows(M, []);
  });

  test('reads the disk afresh, although no event has come', async () => {
    const client = await opened(weft);
    await client.idle();
    Object.entries(filesIn('/w/twin', weft)).forEach(([path, content]) => client.disk.files.set(path, content));
    expect(await client.request('waybill/validate', { uris: ['file:///w/a/wapp.toml'] })).toMatchObject([
      { warnings: 1 },
    ]);
  });

  test('can be cancelled', async () => {
    const client = await Client.start(files);
    const cancellation = new CancellationTokenSource();
    const validating = client.request('waybill/validate', {}, cancellation.token);
    cancellation.cancel();
    await expect(validating).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
    expect(client.publications).toEqual([]);
  });
});

test('a new package of every kind checks clean, whatever its folder is called', async () => {
  const client = await Client.start({});
  const kinds = (await client.request('waybill/flavours', {})).flatMap(({ id, starters }) =>
    starters.map((_, starter) => ({ flavour: id, starter })),
  );
  for (const name of ['chat', 'bin', '3D Viewer', '日本語', 'x', 'a-'.repeat(50)]) {
    for (const kind of kinds) {
      client.disk.files.clear();
      const { uri } = await client.request('waybill/create', {
        ...kind,
        folder: `file:///w/${encodeURIComponent(name)}`,
      });
      expect(await client.request('waybill/validate', { uris: [uri] }), name).toMatchObject([
        { flavour: kind.flavour, errors: 0, warnings: 0, infos: 0 },
      ]);
    }
  }
});

onDisk("a new package's files are written in one piece", async () => {
  const client = await Client.start({});
  await client.request('waybill/create', { flavour: 'weft', starter: 0, folder: 'file:///w/bell' });
  expect(client.creations.map((files) => files.length)).toEqual([5]);
});

test('requests are refused before initialize and after shutdown', async () => {
  const client = new Client({});
  const hover = () => client.ask('hover', M, { position: { line: 0, character: 0 } });
  await expect(hover()).rejects.toMatchObject({ code: ErrorCodes.ServerNotInitialized });
  await client.request('initialize', { processId: null, rootUri: null, capabilities: {} });
  await client.request('shutdown');
  await expect(hover()).rejects.toMatchObject({ code: ErrorCodes.InvalidRequest });
});

test('a client without a tree of symbols gets a list', async () => {
  const client = await opened(weft, { capabilities: {} });
  expect((await client.ask('documentSymbol', '/w/a/wapp.toml')).at(-1)).toMatchObject({
    name: 'entry',
    containerName: 'ui',
    location: { uri: 'file:///w/a/wapp.toml' },
  });
  expect(await client.ask('foldingRange', '/w/a/wapp.toml')).toEqual([
    { startLine: 0, endLine: 6 },
    { startLine: 8, endLine: 9 },
    { startLine: 11, endLine: 12 },
  ]);
});
