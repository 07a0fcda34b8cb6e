import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { run } from '../programs';

const FOLDER = resolve('.vscode-test/peers');

export const WAYBILL = resolve('dist/waybill.js');
export const JSON_SERVER = join(FOLDER, 'node_modules/vscode-langservers-extracted/bin/vscode-json-language-server');

export function installJsonServer(): void {
  if (process.platform !== 'linux') throw new Error('The benchmark needs Linux, for /proc.');
  if (existsSync(JSON_SERVER)) return;
  const dependencies = { 'vscode-langservers-extracted': '4.10.0' };
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, 'package.json'), JSON.stringify({ private: true, dependencies }));
  run('npm', ['install', '--ignore-scripts'], FOLDER);
}
