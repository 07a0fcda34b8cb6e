import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { run } from '../programs';

const FOLDER = resolve('.vscode-test/peers');

export const WAYBILL = resolve('dist/waybill.js');
export const JSON_SERVER = join(FOLDER, 'node_modules/vscode-langservers-extracted/bin/vscode-json-language-server');

export const AJV = join(FOLDER, 'node_modules/ajv-cli/dist/index.js');

export function installPeers(): void {
  if (process.platform !== 'linux') throw new Error('The benchmark needs Linux, for /proc.');
  if (existsSync(AJV)) return;
  const dependencies = { 'vscode-langservers-extracted': '4.10.0', 'ajv-cli': '5.0.0', 'ajv-formats': '2.1.1' };
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(join(FOLDER, 'package.json'), JSON.stringify({ private: true, dependencies }));
  run('npm', ['install', '--ignore-scripts'], FOLDER);
}
