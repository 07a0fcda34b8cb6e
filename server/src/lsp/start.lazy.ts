import { createConnection } from 'vscode-languageserver/node';
import { formats } from '../formats';
import { nodeFileSystem, toEnginePath } from '../node/file-system';
import { createFiles, replaceFile } from '../node/write';
import { keepYoungGenerationSmall } from './heap.lazy';
import { serve } from './server';

const STARTED_AFTER_MS = 150;

export function startServer(): void {
  // Not at once: a changed flag makes Node compile its own modules anew as they load.
  setTimeout(() => keepYoungGenerationSmall(), STARTED_AFTER_MS).unref();
  const rulesPage = toEnginePath(__dirname, '../docs/rules.md');
  serve(createConnection(process.stdin, process.stdout), {
    formats,
    fileSystem: nodeFileSystem,
    rulesPage,
    createFiles,
    replaceFile,
  });
}
