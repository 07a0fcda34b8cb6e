import { expect, test, vi } from 'vitest';
import { answerFromDisk, Client } from '../support/client';
import { archbase, filesIn, otherApp, sourced, textOf, tlfsuite, vary, weft } from '../support/packages';

const ROOT = 'vscode-vfs://github/w';
const WAPP = `${ROOT}/a/wapp.toml`;

const start = (files, remote = answerFromDisk) =>
  Client.start(files, { roots: [ROOT], remote, initializationOptions: { isWaybillExtension: true } });
const slowly = (...args) => new Promise((resolve) => setTimeout(() => resolve(answerFromDisk(...args)), 5));
const requestsOf = (client) => client.received.filter(({ method }) => method.startsWith('waybill/fs/'));

test.each([weft, sourced])('a good $format.id package never shows a finding while its files come', async (pkg) => {
  const client = await start(filesIn('/w/a', pkg), slowly);
  const uri = `${ROOT}/a/${pkg.format.fileName}`;
  client.open(uri, textOf(pkg));
  await client.shows(uri, []);
  await client.idle();
  expect(client.publications.flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
});

test('files and other packages are checked, and followed', async () => {
  const client = await start({ ...filesIn('/w/a', weft), ...filesIn('/w/b', weft) });
  client.open(WAPP, textOf(weft));
  await client.shows(WAPP, ['duplicate-package']);
  for (const path of ['b/wapp.toml', 'a/app.wasm']) {
    client.disk.files.delete(`/w/${path}`);
    client.touched(`${ROOT}/${path}`, 3);
  }
  await client.shows(WAPP, ['file-missing']);
});

test.each([
  ['is refused', () => ({ reason: 'cannot be used (rate limit)' })],
  ['throws', () => Promise.reject(new Error('offline'))],
])('a listing that %s proves no absence', async (_title, fail) => {
  const failing = (disk, method, params) =>
    params.uri.includes('/a/ui') ? fail() : answerFromDisk(disk, method, params);
  const client = await start(filesIn('/w/a', weft), failing);
  client.open(WAPP, textOf(vary(weft, { '/package/version': '1' })));
  await client.shows(WAPP, ['semver', 'unreadable']);
});

test('a keystroke makes no request', async () => {
  const client = await start(filesIn('/w/a', sourced));
  const uri = `${ROOT}/a/manifest.json`;
  client.open(uri, textOf(sourced));
  await client.shows(uri, []);
  await client.idle();
  const before = requestsOf(client).length;
  client.change(uri, textOf(vary(sourced, { '/version': 'x' })));
  await client.shows(uri, ['semver']);
  await client.idle();
  expect(requestsOf(client).slice(before)).toEqual([]);
});

test('an open manifest does not wait for the scan, whose requests are bounded', async () => {
  const others = Array.from({ length: 40 }, (_, index) => filesIn(`/w/other${index}`, tlfsuite));
  let held = 0;
  const client = await start(Object.assign(filesIn('/w/a', weft), ...others), (disk, method, params) =>
    params.uri.includes('/other') ? new Promise(() => held++) : answerFromDisk(disk, method, params),
  );
  await vi.waitFor(() => expect(held).toBe(8));
  client.open(WAPP, textOf(vary(weft, { '/runtime/module': 'gone.wasm' })));
  await client.shows(WAPP, ['file-missing']);
  expect(held).toBe(8);
});

test('the old side of a diff gets nothing', async () => {
  const client = await start(filesIn('/w/a', weft));
  for (const uri of ['git:/w/a/wapp.toml?ref', `${WAPP}?ref`, WAPP]) client.open(uri, 'package.id = 1');
  await client.idle();
  expect([...client.published.keys()]).toEqual([WAPP]);
});

test('a new package is written through the client, and a refusal is passed on', async () => {
  const params = { flavour: 'geogram', starter: 0, folder: `${ROOT}/moon` };
  const client = await start({ '/w/README.md': '' });
  expect(await client.request('waybill/create', params)).toMatchObject({ uri: `${ROOT}/moon/manifest.json` });
  expect(await client.request('waybill/validate', {})).toMatchObject([{ errors: 0, warnings: 0 }]);

  const readOnly = await start({ '/w/README.md': '' }, (disk, method, each) =>
    method === 'write' ? { reason: 'is in a read-only workspace' } : answerFromDisk(disk, method, each),
  );
  await expect(readOnly.request('waybill/create', params)).rejects.toThrow(/moon\/.* is in a read-only workspace\.$/);
});

test.each(['/b/manifest.json', '/w/b'])(
  'a failed fetch of %s gives no false warning, and is tried again',
  async (ending) => {
    const user = otherApp('user', { '/activationEvents': ['onCommand:reading.add', 'onCommand:nobody.has'] });
    let failures = 2;
    const client = await start({ ...filesIn('/w/a', user), ...filesIn('/w/b', archbase) }, (disk, method, params) =>
      params.uri.endsWith(ending) && failures-- > 0
        ? { reason: 'cannot be used (offline)' }
        : answerFromDisk(disk, method, params),
    );
    client.open(`${ROOT}/a/manifest.json`, textOf(user));
    await client.shows(`${ROOT}/a/manifest.json`, ['unknown-command']);
    expect(JSON.stringify(client.publications)).not.toContain('command \\"reading.add');
  },
);

test('the findings that are ready do not wait for a file that is slow to come', async () => {
  const client = await start(filesIn('/w/a', weft), (disk, method, params) =>
    params.uri.endsWith('.wasm') ? new Promise(() => {}) : answerFromDisk(disk, method, params),
  );
  client.open(WAPP, textOf(vary(weft, { '/package/version': '1' })));
  expect(await client.shows(WAPP, ['semver'])).toHaveLength(1);
});
