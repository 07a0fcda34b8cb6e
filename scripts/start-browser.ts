// Serves the examples in code-server, with the packaged extension installed.

import { resolve } from 'node:path';
import { startCodeServer } from './editor/code-server';
import { createProfile, removeOnExit } from './editor/profile';

async function main(): Promise<void> {
  const profile = createProfile({});
  const { url, password } = await startCodeServer(
    profile,
    [resolve('waybill.vsix')],
    ['--disable-workspace-trust', resolve('examples')],
  );
  removeOnExit(profile);
  console.log(`Open ${url} and give the password ${password}\nPress Ctrl+C to stop.`);
}

void main();
