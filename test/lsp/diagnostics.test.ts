import { describe, expect, test } from 'vitest';
import { formats } from '../../server/src/formats';
import { toUri } from '../../server/src/lsp/uris';
import { CHANGED, Client, CREATED, onDisk } from '../support/client';
import { app, archbase, filesIn, int, otherApp, retyped, textOf, vary, weft, withText } from '../support/packages';

const M = '/w/a/manifest.json';
const faulty = vary(int, { '/install_scope': 'global' });

async function opened(pkg, options = {}, files = {}) {
  const client = await Client.start({ ...filesIn('/w/a', pkg), ...files }, options);
  client.open(`/w/a/${pkg.format.fileName}`, options.text);
  return client;
}

test('a diagnostic has its rule, its source and a link to the manual', async () => {
  const client = await opened(faulty);
  expect(await client.shows(M, ['invalid-value'])).toMatchObject([
    { source: 'waybill', severity: 1, codeDescription: { href: 'file:///waybill/docs/rules.md#invalid-value' } },
  ]);
});

test("someone else's manifest hears nothing at all", async () => {
  const client = await opened(withText(int, '{"manifest_version": 3,,}'));
  const position = { line: 0, character: 1 };
  expect(
    await Promise.all(
      ['completion', 'hover', 'documentSymbol', 'foldingRange'].map((method) => client.ask(method, M, { position })),
    ),
  ).toEqual([null, null, null, null]);
  client.close(M);
  await client.idle();
  expect(client.publications).toEqual([]);
});

test('a flavour holds while its keys are retyped, and ends when other content replaces them', async () => {
  const client = await opened(int);
  client.change(M, textOf(vary(int, { '/install_scope': undefined, '/install_path': undefined })));
  await client.shows(M, ['missing-field', 'missing-field']);
  client.change(M, '{"manifest_version": 3, "name": "a", "version": "1.0"}');
  await client.shows(M, []);
});

describe('diagnostics follow without an edit', () => {
  test('a script, saved or not', async () => {
    const client = await opened(app);
    client.open('/w/a/api.js', 'export const start = 1;', 'javascript');
    await client.shows(M, ['export-missing']);
    client.close('/w/a/api.js');
    await client.shows(M, []);
    client.write('/w/a/api.js', '(');
    await client.shows(M, ['script-syntax']);
  });

  test('the size of the package', async () => {
    const client = await opened(app);
    await client.shows(M, []);
    client.write('/w/a/big.bin', new Uint8Array(11 << 20));
    await client.shows(M, ['package-size']);
    client.write('/w/.gitignore', '*.bin');
    await client.shows(M, []);
  });

  test('another manifest, in another root, saved or not', async () => {
    const client = await opened(int, { roots: ['/w', '/x'] });
    Object.entries(filesIn('/x/new/b', int)).forEach(([path, content]) => client.disk.files.set(path, content));
    client.touched('/x/new', CREATED);
    await client.shows(M, ['duplicate-package']);
    client.open('/x/new/b/manifest.json', textOf(vary(int, { '/name': 'other' })));
    await client.shows(M, []);
    client.close('/x/new/b/manifest.json');
    await client.shows(M, ['duplicate-package']);
    client.notify('workspace/didChangeWorkspaceFolders', {
      event: { added: [], removed: [{ uri: 'file:///x', name: 'x' }] },
    });
    await client.shows(M, []);
  });

  test('the settings, and the config that wins over them', async () => {
    const client = await opened(faulty);
    client.settings.waybill = { rules: { 'invalid-value': 'off' } };
    client.notify('workspace/didChangeConfiguration', { settings: null });
    await client.shows(M, []);
    client.write('/w/waybill.config.json', '{"rules": {"invalid-value": "info"}}');
    expect(await client.shows(M, ['invalid-value'])).toMatchObject([{ severity: 3 }]);
    client.write('/w/waybill.config.json', '{"flavours": {"a/*": "none"}}');
    await client.shows(M, []);
  });

  test('the encoding, which the editor hides', async () => {
    const client = await opened(withText(int, `\uFEFF${textOf(int)}`), { text: textOf(int) });
    const [diagnostic] = await client.shows(M, ['encoding']);
    const [{ command }] = await client.actions(M, diagnostic);
    await client.request('workspace/executeCommand', command);
    await client.shows(M, []);
    expect(String(client.disk.files.get(M))).toBe(textOf(int));
  });

  test('the deletion of its folder, although it stays open', async () => {
    const client = await opened(faulty);
    await client.shows(M, ['invalid-value']);
    client.remove('/w/a');
    await client.shows(M, []);
  });
});

test('a copy that git ignores is checked, but is no twin', async () => {
  const client = await opened(int, {}, { ...filesIn('/w/out', faulty), '/w/.gitignore': 'out' });
  client.open('/w/out/manifest.json');
  await client.idle();
  await client.shows(M, []);
  await client.shows('/w/out/manifest.json', ['invalid-value']);
});

test("another app's command is never unknown, not even before the workspace is read", async () => {
  const user = otherApp('user', { '/activationEvents': ['onCommand:reading.add'] });
  const client = await opened(user, {}, filesIn('/w/z', archbase));
  await client.idle();
  const own = client.publications.filter(({ uri }) => uri === toUri(M));
  expect(own.map(({ diagnostics }) => diagnostics)).toEqual([[]]);
});

test('a bad config is said once, and its sound part applies', async () => {
  const client = await opened(
    faulty,
    {},
    { '/w/waybill.config.json': '{"rules": {"licence": "off", "invalid-value": "off"}}' },
  );
  client.change(M, `${textOf(faulty)} `);
  await client.shows(M, []);
  expect(client.paramsOf('window/showMessage').map(({ message }) => message)).toEqual([
    expect.stringMatching(/"licence".*"license"/),
  ]);
});

test.each([
  ['json', []],
  ['jsonc', ['syntax']],
  ['plaintext', ['syntax', 'syntax']],
])("VS Code's own syntax errors in a %s document are not repeated", async (language, rules) => {
  const text = textOf(retyped(int, '{', '{ // note')).replace(/"\n}/, '",\n}');
  const client = await Client.start(filesIn('/w/a', int), {
    initializationOptions: { isWaybillExtension: true },
    settings: { 'json.validate.enable': true },
  });
  client.open(M, text, language);
  expect(await client.shows(M, rules)).toHaveLength(rules.length);
});

test('both spellings of a drive are one file, and the editor gets its own back', async () => {
  const uri = 'file:///C:/My%20Apps/a/wapp.toml';
  const client = await Client.start(filesIn('c:/My Apps/a', weft), { roots: ['file:///c%3A/My%20Apps'] });
  client.open(uri, textOf(weft));
  await client.idle();
  await client.shows(uri, []);
  client.remove('c:/My Apps/a/ui');
  await client.shows(uri, ['file-missing']);
});

test('with no folder open, a manifest is checked and its folder is watched until it is closed', async () => {
  const client = await opened(faulty, { roots: [] });
  await client.shows(M, ['invalid-value']);
  await client.idle();
  const registrations = client.paramsOf('client/registerCapability').flatMap((params) => params.registrations);
  const { id, method, registerOptions } = registrations.at(-1);
  expect(registerOptions.watchers).toEqual([{ globPattern: { baseUri: 'file:///w/a', pattern: '**/*' } }]);
  expect(new Set(registrations.map((each) => each.id)).size).toBe(registrations.length);
  client.close(M);
  await client.idle();
  expect(client.paramsOf('client/unregisterCapability')).toEqual([{ unregisterations: [{ id, method }] }]);
});

onDisk('a client with no capabilities is asked for nothing, and sees the disk at each edit', async () => {
  const client = await opened(app, { capabilities: {} });
  await client.shows(M, []);
  client.disk.files.set('/w/a/big.bin', new Uint8Array(11 << 20));
  client.change(M, textOf(app));
  const [diagnostic] = await client.shows(M, ['package-size']);
  expect([Object.keys(diagnostic).sort(), client.received]).toEqual([
    ['code', 'message', 'range', 'severity', 'source'],
    [],
  ]);
});

test('every publication is for the text of its version', async () => {
  const client = await opened(int);
  for (let version = 2; version <= 60; version++) {
    client.change(M, textOf(version % 2 === 0 ? faulty : int));
    if (version % 7 === 0) client.touched('/w/a/payload', CHANGED);
  }
  await client.shows(M, ['invalid-value']);
  expect(client.publications.filter(({ version, diagnostics }) => diagnostics.length === version % 2)).toEqual([]);
});

test('an event about a file that nothing has read makes the server read none', async () => {
  const client = await opened(app, {}, { '/w/node_modules/b/index.js': '' });
  await client.idle();
  client.disk.calls.length = 0;
  client.write('/w/node_modules/a/manifest.json', '{}');
  await client.idle();
  expect(client.disk.calls.filter(([call]) => call === 'read')).toEqual([]);
});

test('a rule or a request that fails is logged, and the rest goes on', async () => {
  const fail = () => {
    throw new Error('out of order');
  };
  const failing = formats.map((format) => ({
    ...format,
    buildPreview: fail,
    rules: [{ id: 'failing', severity: 'error', check: fail }, ...format.rules],
  }));
  const client = await opened(vary(int, { '/install_scope': 'user', '/service': false }), { formats: failing });
  await expect(client.request('waybill/preview', { uri: `file://${M}` })).rejects.toThrow(/output channel/);
  await client.shows(M, ['install-scope']);
  expect(
    client
      .paramsOf('window/logMessage')
      .map(({ message }) => message)
      .join(),
  ).toMatch(/rule failing failed[^]*out of order[^]*preview request failed/);
});

test('an untitled document gets all but the checks on disk, and the old side of a diff gets none', async () => {
  const client = await opened(int);
  client.open(`git:${M}?HEAD`, textOf(faulty));
  client.open('untitled:Untitled-1', textOf(faulty));
  await client.idle();
  await client.shows('untitled:Untitled-1', ['invalid-value']);
  await client.shows(M, []);
  expect([...client.published.keys()].sort()).toEqual([`file://${M}`, 'untitled:Untitled-1']);
});
