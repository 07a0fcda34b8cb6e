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
