import { onTestFinished, vi } from 'vitest';
import { FileError } from '../../server/src/disk/file-system';
import { nodeFileSystem } from '../../server/src/node/file-system';

/** Makes a path on the real disk unreadable until the test ends. A mode would stop neither root nor Windows. */
export function forbid(forbidden) {
  for (const method of ['list', 'read', 'chunks']) {
    const original = nodeFileSystem[method];
    const spy = vi.spyOn(nodeFileSystem, method).mockImplementation((path, ...rest) => {
      if (path === forbidden) throw new FileError(path, 'is not open to this user');
      return original.call(nodeFileSystem, path, ...rest);
    });
    onTestFinished(() => spy.mockRestore());
  }
}
