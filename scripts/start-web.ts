// Serves the examples in VS Code for the Web, with the packaged extension.
import { resolve } from 'node:path';
import { createProfile, removeOnExit } from './editor/profile';
import { startWeb } from './editor/web';

async function main(): Promise<void> {
  const profile = createProfile({});
  removeOnExit(profile);
  const { url } = await startWeb(resolve('waybill.vsix'), resolve('examples'), profile.folder);
  console.log(`Open ${url} and allow it third-party cookies, which the preview needs.\nPress Ctrl+C to stop.`);
}

void main();
