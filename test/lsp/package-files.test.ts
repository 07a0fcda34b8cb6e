import { describe, expect, test } from 'vitest';
import { Client, onDisk } from '../support/client';
import { bundled, filesIn, int, sourced, textOf, vary, weft } from '../support/packages';
import { signing } from '../support/signing';
import { SDK_IMPORT } from '../support/source';

const M = '/w/a/manifest.json';
const W = '/w/a/wapp.toml';
const readsOf = ({ disk }) => disk.calls.filter(([call]) => call === 'read').map(([, path]) => path);

onDisk('a keystroke in the manifest reads no source again, and a change without an event is seen', async () => {
  const client = await Client.start(filesIn('/w/a', sourced));
  client.open(M);
  await client.idle();
  client.disk.calls.length = 0;
  client.change(M, `${textOf(sourced)} `);
  await client.shows(M, []);
  expect(readsOf(client)).toEqual([]);
  client.disk.files.set('/w/a/src/Unread.tsx', `${SDK_IMPORT} useWorkspace().notifications.info();`);
  client.change(M, textOf(sourced));
  await client.shows(M, ['permission-missing']);
});

test.each([
  [int, M, 'scripts/install.sh', 'echo', 'script-start'],
  [int, M, 'services/backup-buddy.service', 'A={{B}}', 'unit-placeholder'],
  [bundled, '/w/a/tlfsuite.json', 'tauri.conf.json', '{"bundle": {"resources": ["*"]}}', 'scheme-unregistered'],
  [sourced, M, 'src/articles.ts', `${SDK_IMPORT} useSettingValue('a');`, 'unknown-setting'],
])('a finding follows an unsaved edit: %#', async (pkg, manifest, name, text, rule) => {
  const client = await Client.start(filesIn('/w/a', pkg));
  client.open(manifest);
  await client.shows(manifest, []);
  client.open(`/w/a/${name}`, text);
  await client.shows(manifest, [rule]);
  client.close(`/w/a/${name}`);
  await client.shows(manifest, []);
});

describe('a large signed package', () => {
  const bulk = Object.fromEntries(Array.from({ length: 150 }, (_, index) => [`target/${index}`, `${index}`]));
  const { signed, key } = signing(vary(weft, {}, bulk));
  const files = { ...filesIn('/w/a', signed), '/w/weft-sign.pub': key, '/w/a/target/0': 'changed' };

  test('goes by the saved files, and hashes only what has changed', async () => {
    const client = await Client.start(files);
    client.open(W, textOf(vary(weft, { '/package/version': '1' })));
    await client.shows(W, ['signature-stale', 'semver']);

    await client.idle();
    client.disk.calls.length = 0;
    client.write('/w/a/target/0', '0');
    await client.shows(W, ['semver']);
    expect(readsOf(client).filter((path) => path.includes('target'))).toEqual(['/w/a/target/0']);
  });

  test('is waited for by a validation', async () => {
    const client = await Client.start(files);
    expect(await client.request('waybill/validate', {})).toMatchObject([{ warnings: 1 }]);
  });
});
