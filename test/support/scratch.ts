import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { toEnginePath } from '../../server/src/node/file-system';

/** A folder on the real disk with these files, which goes when the test ends. */
export function scratch(files = {}) {
  const folder = toEnginePath(realpathSync.native(mkdtempSync(join(tmpdir(), 'waybill-'))));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}
