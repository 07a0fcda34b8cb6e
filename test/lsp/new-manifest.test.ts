import { expect, test } from 'vitest';
import { fixesToAddAllMissing } from '../../server/src/check/add-missing';
import { Lines } from '../../server/src/document/lines';
import { recheckIn } from '../../server/src/workspace/findings';
import { Client } from '../support/client';
import { applied, atCursor, checked, labels } from '../support/engine';
import { app, vary, weft, withText } from '../support/packages';

const PATH = '/w/a/manifest.json';

async function keysAfter(first, marked) {
  const client = await Client.start({ [PATH]: first });
  const { text, offset } = atCursor(marked);
  client.open(PATH);
  client.change(PATH, text);
  const list = await client.ask('completion', PATH, { position: new Lines(text).position(offset) });
  return list?.items.map(({ label }) => label) ?? [];
}

test.each([
  ['', '{"name": "a", "‸"}', ['remoteEntry', 'folder_name', 'install_path']],
  ['', '{ ‸ }', ['remoteEntry', 'folder_name', 'install_path']],
  ['{}', '{"id": "a.b", "re‸"}', ['remoteEntry', 'folder_name']],
  ['', '{"manifest_version": 3, "‸"}', []],
  ['{"name": "a"}', '{"name": "a", "‸"}', []],
])('a manifest that was %j gets the keys of what it may become: %s', async (first, marked, keys) => {
  const offered = await keysAfter(first, marked);
  expect(['remoteEntry', 'folder_name', 'install_path'].filter((key) => offered.includes(key))).toEqual(keys);
});

test('the keys that any of those formats requires come before $schema', async () => {
  const offered = await keysAfter('', '{"id": "a.b", "‸"}');
  expect(offered.slice(0, offered.indexOf('$schema'))).toEqual(
    expect.arrayContaining(['entrypoint', 'folder_name', 'entry_points', 'permissions']),
  );
});

test.each([vary(app, { '/name': undefined, '/version': undefined, '/permissions': undefined }), withText(weft, '')])(
  'one fix adds all missing fields: %#',
  (pkg) => {
    const { manifest, findings, workspace } = checked(pkg);
    const [fix] = fixesToAddAllMissing({ manifest, findings }, recheckIn(workspace));
    expect(labels(withText(pkg, applied(manifest, fix)))).toEqual([]);
  },
);

async function itemsAt(client, marked) {
  const { text, offset } = atCursor(marked);
  client.change(PATH, text);
  return (await client.ask('completion', PATH, { position: new Lines(text).position(offset) }))?.items ?? [];
}

async function begunEmpty() {
  const client = await Client.start({ [PATH]: '' }, { initializationOptions: { isWaybillExtension: true } });
  client.open(PATH);
  return client;
}

test('the first key is completed, without a value where the flavours disagree on it', async () => {
  const items = await itemsAt(await begunEmpty(), '{\n  "ver‸"\n}');
  expect(items.find(({ label }) => label === 'version').textEdit.newText).toBe('"version": ${1}');
  expect(items.find(({ label }) => label === 'install_scope').textEdit.newText).toMatch(/^"install_scope": ".+"$/);
});

test('it is still helped when it is opened again, and its status says that it is not checked', async () => {
  const client = await begunEmpty();
  const status = () => client.request('waybill/status', { uri: `file://${PATH}` });
  client.change(PATH, '{"name": "a"}');
  client.close(PATH);
  client.open(PATH, '{"name": "a"}');
  expect(await status()).toMatchObject({ isUndecided: true });
  expect((await itemsAt(client, '{"name": "a", "‸"}')).map(({ label }) => label)).toContain('remoteEntry');
  client.change(PATH, '{"name": "a", "manifest_version": 3}');
  expect(await status()).not.toHaveProperty('isUndecided');
});

test('the extension tells a new server which manifests were begun empty', async () => {
  const client = await Client.start({}, { initializationOptions: { undecided: [`file://${PATH}`] } });
  client.open(PATH, '{"name": "a"}');
  expect((await itemsAt(client, '{"name": "a", "‸"}')).map(({ label }) => label)).toContain('remoteEntry');
});
