// Opens the examples in VS Code with the extension loaded, or else shows their findings here.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { findProgram } from './programs';

const code = findProgram('code');
if (code) {
  const args = [
    '--new-window',
    `--extensionDevelopmentPath=${resolve('.')}`,
    resolve('examples'),
    resolve('examples/mistakes/geogram-reserved-name/manifest.json'),
  ];
  // On Windows `code` is a batch file, which only a shell can start.
  const { status } =
    process.platform === 'win32'
      ? spawnSync([code, ...args].map((arg) => `"${arg}"`).join(' '), { stdio: 'inherit', shell: true })
      : spawnSync(code, args, { stdio: 'inherit' });
  process.exitCode = status ?? 1;
} else {
  spawnSync(process.execPath, ['dist/waybill.js', 'check', 'examples'], { stdio: 'inherit' });
  console.log(`
These are the deliberate mistakes in examples/mistakes. To see them in the editor, install VS Code from
https://code.visualstudio.com, put its "code" command on the PATH, and run "npm start" again.
On Linux, "npm run start:browser" serves the editor to a browser with no download but npm's.`);
}
