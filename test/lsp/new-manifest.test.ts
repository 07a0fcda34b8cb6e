import { expect, test } from 'vitest';
import { addingAllMissing } from '../../server/src/check/add-missing';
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
  return ['remoteEntry', 'folder_name', 'install_path'].filter((key) => list?.items.some(({ label }) => label === key));
}

test.each([
  ['', '{"name": "a", "‸"}', ['remoteEntry', 'folder_name', 'install_path']],
  ['{}', '{"id": "a.b", "re‸"}', ['remoteEntry', 'folder_name']],
  ['', '{"manifest_version": 3, "‸"}', []],
  ['{"name": "a"}', '{"name": "a", "‸"}', []],
])('a manifest that was %j gets the keys of what it may become: %s', async (first, marked, keys) => {
  expect(await keysAfter(first, marked)).toEqual(keys);
});

test.each([vary(app, { '/name': undefined, '/version': undefined, '/permissions': undefined }), withText(weft, '')])(
  'one fix adds all missing fields: %#',
  (pkg) => {
    const { manifest, findings, workspace } = checked(pkg);
    const [fix] = addingAllMissing({ manifest, findings }, recheckIn(workspace));
    expect(labels(withText(pkg, applied(manifest, fix)))).toEqual([]);
  },
);
