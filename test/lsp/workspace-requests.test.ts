import { expect, test } from 'vitest';
import { resolve } from '../../server/src/base/paths';
import { Lines } from '../../server/src/document/lines';
import { applyEdits, replace } from '../../server/src/document/text-edit';
import { toUri } from '../../server/src/lsp/uris';
import { Client } from '../support/client';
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
