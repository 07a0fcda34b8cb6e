import { setFlagsFromString } from 'node:v8';
import { createConnection } from 'vscode-languageserver/node';
import { formats } from '../formats';
import { nodeFileSystem, toEnginePath } from '../node/file-system';
import { packer } from '../node/packer.lazy';
import { nativeHasher } from '../node/sha256.lazy';
import { createFile, replaceFile } from '../node/write';
import { serve } from './server';

export function startServer(): void {
  const rulesPage = toEnginePath(__dirname, '../docs/rules.md');
  serve(createConnection(process.stdin, process.stdout), {
    formats,
    disk: { fileSystem: nodeFileSystem, createFile, replaceFile },
    hasher: () => nativeHasher(),
    packer: () => packer,
    rulesPage,
  });
  // Each check makes short-lived garbage, for which V8 would let its young generation grow by tens of megabytes.
  // This comes last, since a changed flag makes Node compile its own modules anew as they load.
  setFlagsFromString('--semi-space-growth-factor=1');
}
