import { createConnection } from 'vscode-languageserver/node';
import { formats } from '../formats';
import { nodeFileSystem, toEnginePath } from '../node/file-system';
import { createFiles, replaceFile } from '../node/write';
import { serve } from './server';

export function startServer(): void {
  const rulesPage = toEnginePath(__dirname, '../docs/rules.md');
  serve(createConnection(process.stdin, process.stdout), {
    formats,
    fileSystem: nodeFileSystem,
    rulesPage,
    createFiles,
    replaceFile,
  });
}
