import { describe, expect, onTestFinished, test } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { Lines } from '../../server/src/document/lines';
import { Client, onDisk } from '../support/client';
import { filesIn, int, sourced, textOf, vary, weft } from '../support/packages';
import { signing } from '../support/signing';
import { SDK_IMPORT, source } from '../support/source';

const M = '/w/a/manifest.json';
const APP = '/w/a/src/App.tsx';

function appOf(count) {
  const names = Array.from({ length: count }, (_, index) => `part${index}`);
  const parts = Object.fromEntries(names.map((name) => [`src/${name}.ts`, '']));
  return vary(sourced, {}, { ...parts, ...source('', names.map((name) => `import './${name}';`).join('')) });
}

async function opened(pkg, others = {}) {
  const client = await Client.start({ ...filesIn('/w/a', pkg), ...others });
  client.open(`/w/a/${pkg.format.fileName}`);
  await client.shows(`/w/a/${pkg.format.fileName}`, []);
  await client.idle();
  return client;
}

describe.each([3, 300])('in an app of %i files', (count) => {
  test('a rename edits the source as it is now', async () => {
    const client = await opened(appOf(count));
    const now = TextDocument.create('', '', 0, `// Two lines\n// more.\n${client.disk.files.get(APP)}`);
    client.disk.files.set(APP, now.getText());
    const position = new Lines(textOf(sourced)).position(textOf(sourced).indexOf('reading.add'));
    const { documentChanges } = await client.ask('rename', M, { position, newName: 'reading.new' });
    const { edits } = documentChanges.find(({ textDocument }) => textDocument.uri.endsWith(APP));
    expect(TextDocument.applyEdits(now, edits)).toBe(now.getText().replace('reading.add', 'reading.new'));
  });

  onDisk('a keystroke sees a changed script', async () => {
    const client = await opened(appOf(count));
    client.disk.files.set(`/w/a/src/part${count - 1}.ts`, `${SDK_IMPORT} useWorkspace().notifications.info();`);
    client.change(M, `${textOf(sourced)} `);
    expect(await client.shows(M, ['permission-missing'])).toHaveLength(1);
  });
});

onDisk('a keystroke leads to a new twin being met', async () => {
  const client = await opened(int);
  for (const [path, content] of Object.entries(filesIn('/w/b', int))) client.disk.files.set(path, content);
  client.change(M, `${textOf(int)} `);
  expect(await client.shows(M, ['duplicate-package'])).toHaveLength(1);
});

test('a package that is moved while it is open is not its own twin', async () => {
  const client = await opened(int);
  client.remove('/w/a');
  for (const [path, content] of Object.entries(filesIn('/w/b', int))) client.write(path, content);
  client.open('/w/b/manifest.json');
  client.change(M, `${textOf(int)} `);
  await client.idle();
  expect(await client.shows('/w/b/manifest.json', [])).toEqual([]);
});

test('an event under node_modules counts where a signature covers it', async () => {
  const { signed, key } = signing(vary(weft, {}, { 'node_modules/a/index.js': '' }));
  const client = await opened(signed, { '/w/weft-sign.pub': key });
  client.write('/w/a/node_modules/a/index.js', 'changed');
  expect(await client.shows('/w/a/wapp.toml', ['signature-stale'])).toHaveLength(1);
});

test.each(['/w/build', '/w/a/target'])('Validate ends while a build keeps writing to %s', async (folder) => {
  const bulk = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`target/${index}`, '']));
  const { signed, key } = signing(vary(weft, {}, bulk));
  const client = await opened(signed, { '/w/weft-sign.pub': key });
  let count = 0;
  const timer = setInterval(() => client.write(`${folder}/out`, String(count++)), 1);
  onTestFinished(() => clearInterval(timer));
  expect(await client.request('waybill/validate', {})).toMatchObject([{ flavour: 'weft', errors: 0 }]);
});
