// Serves the examples in code-server, with the packaged extension installed.
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { startCodeServer } from './editor/code-server';
import { createProfile } from './editor/profile';

async function main(): Promise<void> {
  const profile = createProfile({});
  const { url, password } = await startCodeServer(
    profile,
    [resolve('waybill.vsix')],
    ['--disable-workspace-trust', resolve('examples')],
  );
  process.on('exit', () => rmSync(profile.folder, { recursive: true, force: true, maxRetries: 5 }));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());
  console.log(`Open ${url} and give the password ${password}\nPress Ctrl+C to stop.`);
}

void main();
