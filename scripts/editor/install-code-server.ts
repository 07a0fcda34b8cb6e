// code-server is VS Code as an npm package, for machines that cannot download the desktop build.
import { existsSync, mkdirSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { needProgram, run } from '../programs';

const VERSION = '4.100.3';
const FOLDER = resolve('.vscode-test', `code-server-${VERSION}`);
const DONE = join(FOLDER, '.installed');
const VSCODE = join(FOLDER, 'lib/vscode');

function compileNativeModules(): void {
  const gyp = resolve(realpathSync(needProgram('npm', 'npm')), '../../node_modules/node-gyp/bin/node-gyp.js');
  // Node's own headers, so that nothing is downloaded.
  const headers = `--nodedir=${resolve(realpathSync(process.execPath), '../..')}`;
  const env = { ...process.env, npm_config_node_gyp: gyp, JOBS: 'max' };
  run(join(FOLDER, 'node_modules/.bin/node-pre-gyp'), ['rebuild', headers], join(FOLDER, 'node_modules/argon2'), env);
  for (const name of ['@vscode/spdlog', 'native-watchdog', 'node-pty']) {
    run(process.execPath, [gyp, 'rebuild', headers], join(VSCODE, 'node_modules', name), env);
  }
}

function install(): void {
  if (!process.version.startsWith('v20.')) throw new Error(`code-server ${VERSION} runs only on Node 20.`);
  const ripgrep = needProgram('rg', 'ripgrep');
  console.log(`Installing code-server ${VERSION} into .vscode-test. This takes about a minute, once.`);
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const tarball = run('npm', ['pack', '--silent', `code-server@${VERSION}`], FOLDER).trim();
  run('tar', ['xzf', tarball, '--strip-components=1'], FOLDER);
  rmSync(join(FOLDER, tarball));
  // Their install scripts would download binaries, so the few that matter are built or linked below.
  for (const folder of [FOLDER, VSCODE, join(VSCODE, 'extensions')]) {
    run('npm', ['install', '--omit=dev', '--ignore-scripts'], folder);
  }
  symlinkSync('node_modules', join(VSCODE, 'node_modules.asar'));
  const searchTools = join(VSCODE, 'node_modules/@vscode/ripgrep/bin');
  mkdirSync(searchTools, { recursive: true });
  symlinkSync(ripgrep, join(searchTools, 'rg'));
  compileNativeModules();
  writeFileSync(DONE, '');
}

/** The script that starts code-server, which is installed first if need be. */
export function codeServerEntry(): string {
  if (!existsSync(DONE)) install();
  return join(FOLDER, 'out/node/entry.js');
}
