import { expect, test } from 'vitest';
import { resolve } from '../../server/src/base/paths';
import { Lines } from '../../server/src/document/lines';
import { applyEdits, replace } from '../../server/src/document/text-edit';
import { toUri } from '../../server/src/lsp/uris';
import { Client, onDisk } from '../support/client';
import { archbase, extension, filesIn, int, textOf, vary, weft } from '../support/packages';

test.each([
  [archbase, 'src/App.tsx', 'ui/Main.tsx', './src/App.tsx', './ui/Main.tsx'],
  [archbase, 'src', 'source', './src/', './source/'],
  [
    vary(archbase, { '/exposes/.~1Unread': './src/Unread' }),
    'src/Unread.tsx',
    'src/Count.tsx',
    './src/Unread"',
    './src/Count"',
  ],
  [vary(archbase, { '/icon': '../icon.png' }, { '../icon.png': '' }), '', '../apps/a', '../icon', '../../icon'],
  [weft, 'ui', 'web', 'ui/index', 'web/index'],
  [int, 'payload/bin/backup-buddy', 'payload/bin/buddy', '"entry": "backup-buddy"', '"entry": "buddy"'],
  [weft, 'ui', '../ui'],
  [int, 'payload/bin/backup-buddy', 'payload/backup-buddy'],
])('a move takes along the paths that can follow it: %#', async (pkg, from, to, before = '', after = '') => {
  const client = await Client.start(
    Object.fromEntries(Object.entries(filesIn('/w/a', pkg)).map(([path, content]) => [resolve('/', path), content])),
  );
  const files = [{ oldUri: toUri(resolve('/w/a', from)), newUri: toUri(resolve('/w/a', to)) }];
  const edit = await client.request('workspace/willRenameFiles', { files });
  const lines = new Lines(textOf(pkg));
  const edits = (edit?.documentChanges[0].edits ?? []).map(({ range, newText }) => replace(lines.span(range), newText));
  expect(applyEdits(textOf(pkg), edits)).toBe(textOf(pkg).replaceAll(before, after));
});

test.each([
  ['rdarch', ['reading.archive']],
  ['keepD', ['reading.keepDays']],
  ['Trail W', ['Trail Weather']],
  ['forec', ['forecast']],
])('the symbols for %s', async (query, names) => {
  const client = await Client.start({ ...filesIn('/w/a', archbase), ...filesIn('/w/b', extension) });
  expect((await client.request('workspace/symbol', { query })).map(({ name }) => name)).toEqual(names);
});

async function textsAfterMove(pkg, from, to, options) {
  const client = await Client.start(filesIn('/w', pkg), options);
  const files = [{ oldUri: `file:///w/${from}`, newUri: `file:///w/${to}` }];
  const edit = await client.request('workspace/willRenameFiles', { files });
  return edit?.documentChanges.flatMap(({ edits }) => edits.map(({ newText }) => JSON.parse(newText))) ?? [];
}

test.each([
  ['/desktop/icon', 'a.png', 'payload/share/icons/a.png', 'payload/share/icons/b.png', ['b.png']],
  ['/desktop/icon', 'a.png', 'payload/share/icons/a.png', 'payload/a.png', []],
  ['/desktop/icon', '/opt/backup-buddy/a.png', 'payload/a.png', 'payload/art/a.png', ['/opt/backup-buddy/art/a.png']],
  ['/desktop/icon', '/opt/other/a.png', 'payload/a.png', 'payload/b.png', []],
  ['/launch_command', '/opt/backup-buddy/run', 'payload/run', 'payload/bin/run', ['/opt/backup-buddy/bin/run']],
])("INT's %s %s follows a move of %s to %s where it can", async (pointer, value, from, to, texts) => {
  const pkg = vary(int, { '/desktop': {}, [pointer]: value }, { [from]: '' });
  expect(await textsAfterMove(pkg, from, to)).toEqual(texts);
});

onDisk('a move reaches a manifest above the workspace folder', async () => {
  expect(await textsAfterMove(weft, 'ui/index.html', 'ui/main.html', { roots: ['/w/ui'] })).toEqual(['ui/main.html']);
});

test('Format Document says why it leaves broken TOML alone', async () => {
  const client = await Client.start({});
  client.open('/w/wapp.toml', '[package]\nid =\n');
  expect(await client.ask('formatting', '/w/wapp.toml', { options: { tabSize: 2, insertSpaces: true } })).toBeNull();
  expect(client.paramsOf('window/showMessage')).toEqual([
    { type: 2, message: 'Waybill: wapp.toml was not formatted, since line 2 has a syntax error.' },
  ]);
});

test.each([
  ['old', 'new (1)', ['new [(]1)/manifest.json', 'new [(]1)/**/manifest.json']],
  ['old/manifest.json', 'b/manifest.json', ['b/manifest.json']],
  ['other', 'another', []],
])('a flavour that the config chooses follows a move of %s', async (from, to, keys) => {
  const flavours = { 'old/manifest.json': 'int', 'old/**/manifest.json': 'none', 'older/**': 'none', '**/a/*': 'none' };
  const pkg = vary(weft, {}, { 'waybill.config.json': JSON.stringify({ flavours }) });
  expect(await textsAfterMove(pkg, from, to)).toEqual(keys);
});
