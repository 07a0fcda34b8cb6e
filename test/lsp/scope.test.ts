import { describe, expect, test } from 'vitest';
import { Client, CREATED, IS_VIRTUAL, onDisk } from '../support/client';
import { link } from '../support/memory-disk';
import { app, filesIn, textOf, tlfsuite, vary, weft } from '../support/packages';

const faulty = vary(weft, { '/package/version': '1' });
const MANIFEST = '/w/clock/wapp.toml';
const start = (scope, files = filesIn('/w/clock', faulty), options = {}) =>
  Client.start(files, { settings: { waybill: { scope } }, ...options });

describe('with the scope "workspace"', () => {
  test('a closed manifest has its rows when it is broken, mended and broken again', async () => {
    const client = await start('workspace');
    await client.shows(MANIFEST, ['semver']);
    client.write(MANIFEST, textOf(weft));
    await client.shows(MANIFEST, []);
    client.write(MANIFEST, textOf(faulty));
    await client.shows(MANIFEST, ['semver']);
  });

  test('rows move with their package', async () => {
    const client = await start('workspace');
    await client.shows(MANIFEST, ['semver']);
    client.remove('/w/clock');
    for (const [path, content] of Object.entries(filesIn('/w/watch', faulty))) client.disk.files.set(path, content);
    client.touched('/w/watch', CREATED);
    await client.shows('/w/watch/wapp.toml', ['semver']);
    await client.shows(MANIFEST, []);
  });

  test('rows come back when a fix is closed without saving', async () => {
    const client = await start('workspace');
    client.open(MANIFEST, textOf(weft));
    await client.shows(MANIFEST, []);
    client.close(MANIFEST);
    await client.shows(MANIFEST, ['semver']);
  });

  test('a syntax error that the editor reported in the open file is ours again once it is closed', async () => {
    const path = '/w/tlfsuite.json';
    const client = await Client.start(
      { ...filesIn('/w', tlfsuite), [path]: textOf(tlfsuite).replace(/\n\}/, ',\n}') },
      {
        settings: { waybill: { scope: 'workspace' }, 'json.validate.enable': true },
        initializationOptions: { isWaybillExtension: true },
      },
    );
    client.open(path);
    await client.shows(path, []);
    client.close(path);
    await client.shows(path, ['syntax']);
  });

  test("an unsaved edit in a script changes the closed manifest's rows", async () => {
    const client = await start('workspace', filesIn('/w', app));
    await client.shows('/w/manifest.json', []);
    client.open('/w/main.js', 'export function paint() {}', 'javascript');
    await client.shows('/w/manifest.json', ['export-missing']);
  });

  test('more packages than one round takes are all checked', async () => {
    const folders = Array.from({ length: 60 }, (_, index) => `/w/p${index}`);
    const packages = folders.map((folder, index) =>
      filesIn(folder, vary(faulty, { '/package/id': `org.example.p${index}` })),
    );
    const client = await start('workspace', Object.assign({}, ...packages));
    for (const folder of folders) await client.shows(`${folder}/wapp.toml`, ['semver']);
  });

  test('a change of the setting takes the rows away', async () => {
    const client = await start('workspace');
    await client.shows(MANIFEST, ['semver']);
    client.settings.waybill = { scope: 'open' };
    client.notify('workspace/didChangeConfiguration', { settings: null });
    await client.shows(MANIFEST, []);
  });
});

test.each(['workspace', 'open'])('with the scope "%s", a folder that leaves takes its rows along', async (scope) => {
  const client = await start(scope, { ...filesIn('/w/clock', faulty), '/v/README.md': '' }, { roots: ['/w', '/v'] });
  await client.request('waybill/validate', { uris: [`file://${MANIFEST}`] });
  await client.shows(MANIFEST, ['semver']);
  const event = { added: [], removed: [{ uri: 'file:///w', name: 'w' }] };
  client.notify('workspace/didChangeWorkspaceFolders', { event });
  await client.shows(MANIFEST, []);
});

test('with the scope "open", closed manifests have rows only as Validate was last asked', async () => {
  const other = vary(faulty, { '/package/id': 'org.example.other' });
  const client = await start('open', { ...filesIn('/w/clock', faulty), ...filesIn('/w/other', other) });
  await client.idle();
  expect(client.publications).toEqual([]);
  await client.request('waybill/validate', {});
  await client.shows('/w/other/wapp.toml', ['semver']);
  await client.request('waybill/validate', { uris: [`file://${MANIFEST}`] });
  await client.shows('/w/other/wapp.toml', []);
  client.write(MANIFEST, textOf(weft));
  await client.shows(MANIFEST, []);
  client.write(MANIFEST, textOf(faulty));
  await client.shows(MANIFEST, ['semver']);
});

describe('by default', () => {
  test('the workspace is checked on a disk, and not where files come through the editor', async () => {
    const client = await start('auto');
    if (IS_VIRTUAL) await client.idle();
    else await client.shows(MANIFEST, ['semver']);
    expect(client.published.size).toBe(IS_VIRTUAL ? 0 : 1);
  });

  onDisk('a workspace of more than 1,000 packages is not', async () => {
    const files = Array.from({ length: 1001 }, (_, index) => [`/w/p${index}/tlfsuite.json`, '{}']);
    const client = await start('auto', Object.fromEntries(files));
    await client.idle();
    expect(client.publications).toEqual([]);
  });
});

onDisk('workspace symbols notice a change that no event reported', async () => {
  const client = await start('open');
  await client.idle();
  client.disk.files.set(MANIFEST, textOf(vary(weft, { '/package/id': 'org.example.renamed' })));
  expect(await client.request('workspace/symbol', { query: 'renamed' })).toMatchObject([
    { name: 'org.example.renamed' },
  ]);
});

test('of two folders that leave, each takes its validated rows along, and a third keeps its own', async () => {
  const roots = ['/a', '/b', '/c'];
  const files = roots.map((root) => filesIn(root, vary(faulty, { '/package/id': `org.example.${root.slice(1)}` })));
  const client = await start('open', Object.assign({}, ...files), { roots });
  await client.request('waybill/validate', { uris: roots.map((root) => `file://${root}/wapp.toml`) });
  const removed = roots.slice(0, 2).map((root) => ({ uri: `file://${root}`, name: root }));
  client.notify('workspace/didChangeWorkspaceFolders', { event: { added: [], removed } });
  await client.shows('/a/wapp.toml', []);
  await client.shows('/b/wapp.toml', []);
  await client.shows('/c/wapp.toml', ['semver']);
});

test('a validated manifest keeps its rows when a folder leaves that lies in one which stays', async () => {
  const client = await start('open', undefined, { roots: ['/w', '/w/clock'] });
  await client.request('waybill/validate', { uris: [`file://${MANIFEST}`] });
  const event = { added: [], removed: [{ uri: 'file:///w/clock', name: 'clock' }] };
  client.notify('workspace/didChangeWorkspaceFolders', { event });
  await client.idle();
  await client.shows(MANIFEST, ['semver']);
});

test('closing a manifest does not clear its rows for a moment', async () => {
  const client = await start('workspace');
  client.open(MANIFEST);
  await client.idle();
  client.close(MANIFEST);
  await client.idle();
  expect(client.publications.filter(({ diagnostics }) => diagnostics.length === 0)).toEqual([]);
});

onDisk('a manifest that is open through a link has its rows once', async () => {
  const client = await start('workspace', { ...filesIn('/w/clock', faulty), '/w/alias': link('clock') });
  await client.shows(MANIFEST, ['semver']);
  client.open('/w/alias/wapp.toml', textOf(faulty));
  await client.shows('/w/alias/wapp.toml', ['semver']);
  await client.shows(MANIFEST, []);
});

test('an edit in an open manifest is not published as empty first', async () => {
  const client = await start('open');
  client.open(MANIFEST);
  await client.shows(MANIFEST, ['semver']);
  client.change(MANIFEST, `${textOf(faulty)}\n`);
  await client.shows(MANIFEST, ['semver']);
  expect(client.publications.map(({ diagnostics }) => diagnostics.length)).toEqual([1, 1]);
});
