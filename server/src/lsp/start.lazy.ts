import { createConnection, StreamMessageReader } from 'vscode-languageserver/node';
import { formats } from '../formats';
import { openRevision, tagsIn } from '../git/program/git.lazy';
import { nodeFileSystem, toEnginePath } from '../node/file-system';
import { packer } from '../node/pack/packer.lazy';
import { nativeHasher } from '../node/sha256.lazy';
import { createFiles, replaceFile } from '../node/write';
import { ImmediateWriter } from './message-writer';
import { serve } from './server';

export function startServer(): void {
  const rulesPage = toEnginePath(__dirname, '../docs/rules.md');
  const reader = new StreamMessageReader(process.stdin);
  // Nothing listens for a message that stalls, and its timer would be set for most.
  reader.partialMessageTimeout = 0;
  const session = serve(createConnection(reader, new ImmediateWriter(process.stdout)), {
    formats,
    disk: { fileSystem: nodeFileSystem, createFiles, replaceFile },
    hasher: () => nativeHasher(),
    packer: () => packer,
    git: { tags: (folder) => tagsIn(folder), revision: (...args) => openRevision(...args) },
    rulesPage,
  });
  // An editor that crashes sends no `exit`.
  for (const event of ['end', 'close']) {
    process.stdin.on(event, () => process.exit(session.phase === 'shut down' ? 0 : 1));
  }
}
