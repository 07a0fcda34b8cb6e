import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { scratch } from '../support/scratch';
import { withFolderLinks } from '../support/system';

withFolderLinks('what a listing calls a link is one only if it is confirmed', async () => {
  // As libuv lists a OneDrive folder on Windows.
  const readdirSync = (folder) => fs.readdirSync(folder).map((name) => ({ name, isSymbolicLink: () => true }));
  vi.resetModules().doMock('node:fs', () => ({ ...fs, readdirSync }));
  onTestFinished(() => vi.resetModules().doUnmock('node:fs'));
  const { nodeFileSystem } = await import('../../server/src/node/file-system');

  const folder = scratch({ 'synced/manifest.json': '', 'notes.txt': '' });
  fs.symlinkSync(join(folder, 'synced'), join(folder, 'shortcut'), 'junction');
  expect(Object.fromEntries(nodeFileSystem.list(folder))).toEqual({
    synced: 'folder',
    'notes.txt': 'file',
    shortcut: 'link',
  });
});
