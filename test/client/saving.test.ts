import { expect, test, vi } from 'vitest';
import { savedFilesOf } from '../../client/src/saving';

const { workspace } = vi.hoisted(() => ({ workspace: { textDocuments: [] } }));
vi.mock('vscode', () => ({ workspace }));

const uri = (path, scheme = 'file') => ({ scheme, toString: () => `${scheme}:${path}` });

test("a fix saves no file that holds the user's own unsaved changes", () => {
  const uris = [uri('/closed'), uri('/saved'), uri('/unsaved'), uri('/new', 'untitled')];
  workspace.textDocuments = [
    { uri: uri('/saved'), isDirty: false },
    { uri: uri('/unsaved'), isDirty: true },
  ];
  expect(savedFilesOf({ entries: () => uris.map((each) => [each, []]) }).map(String)).toEqual([
    'file:/closed',
    'file:/saved',
  ]);
});
