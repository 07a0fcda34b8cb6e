import { expect } from 'vitest';
import { Lines } from '../../server/src/document/lines';
import { toPath } from '../../server/src/lsp/uris';
import { Client, onDisk } from '../support/client';
import { archbase, filesIn, otherApp, textOf } from '../support/packages';

const user = otherApp('user', { '/activationEvents': ['onCommand:reading.add'] });
const checkout = (top) => ({ ...filesIn(`${top}/app`, archbase), ...filesIn(`${top}/user`, user) });
const WORKTREE = {
  '/w/.git/worktrees/next/commondir': '../..\n',
  '/w/trees/next/.git': 'gitdir: /w/.git/worktrees/next\n',
  ...checkout('/w'),
  ...checkout('/w/trees/next'),
};

async function renamedFrom(files, top) {
  const client = await Client.start(files);
  const [path, text] = [`${top}/app/manifest.json`, textOf(archbase)];
  client.open(path);
  await client.idle();
  await client.shows(path, []);
  const position = new Lines(text).position(text.indexOf('reading.add'));
  const { documentChanges } = await client.ask('rename', path, { position, newName: 'reading.new' });
  return documentChanges.map(({ textDocument }) => toPath(textDocument.uri)).filter((each) => each.endsWith('.json'));
}

onDisk.each([
  ['/w', ''],
  ['/w/trees/next', ''],
  ['/w/trees/next', 'trees/'],
])('a rename in %s stays in that worktree, where git ignores %j', async (top, ignored) => {
  expect(await renamedFrom({ ...WORKTREE, '/w/.gitignore': ignored }, top)).toEqual([
    `${top}/app/manifest.json`,
    `${top}/user/manifest.json`,
  ]);
});

onDisk('a separate repository stays a neighbour', async () => {
  const files = {
    ...WORKTREE,
    '/w/other/.git/HEAD': '',
    ...filesIn('/w/other', otherApp('third', { '/activationEvents': ['onCommand:reading.add'] })),
  };
  expect(await renamedFrom(files, '/w')).toContain('/w/other/manifest.json');
});
