import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { createMessageConnection } from 'vscode-languageserver/node';
import { needProgram, run } from '../../scripts/programs';
import { scratch } from '../support/scratch';

const outside = mkdtempSync(join(tmpdir(), 'waybill-install-'));
const clone = join(outside, 'clone');
// Without what the npm that runs these tests has set for its own scripts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?:package|lifecycle|config_local_prefix)/.test(name)),
);
delete env.FORCE_COLOR;
env.PATH = env.PATH.split(':')
  .filter((folder) => !folder.includes('node_modules'))
  .join(':');

beforeAll(() => run('git', ['clone', '--quiet', '.', clone]));
afterAll(() => rmSync(outside, { recursive: true, force: true }));

test('on a fresh clone with no editor, npm start shows the findings and says how to get one', () => {
  const bin = join(outside, 'bin');
  mkdirSync(bin);
  for (const name of ['node', 'npm', 'sh']) symlinkSync(needProgram(name, name), join(bin, name));
  expect(run(join(bin, 'npm'), ['start'], clone, { ...env, PATH: bin })).toMatch(/reserved-name[^]*install VS Code/);
});

async function diagnosticsFrom(program, folder) {
  const server = spawn(program, ['lsp', '--stdio'], { cwd: folder, env });
  onTestFinished(() => void server.kill());
  const connection = createMessageConnection(server.stdout, server.stdin);
  const published = new Promise((resolve) => connection.onNotification('textDocument/publishDiagnostics', resolve));
  connection.listen();
  await connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  await connection.sendNotification('initialized', {});
  const textDocument = {
    uri: pathToFileURL(join(folder, 'tlfsuite.json')).href,
    languageId: 'json',
    version: 1,
    text: '[]',
  };
  await connection.sendNotification('textDocument/didOpen', { textDocument });
  const { diagnostics } = await published;
  // As when the editor crashes.
  server.stdin.end();
  expect(await once(server, 'exit')).toEqual([1, null]);
  return diagnostics.map(({ code }) => code);
}

test.each([
  // The output must be the name alone, since an older pre-commit installs the hook that way.
  ['a tarball', () => join(clone, run('npm', ['pack'], clone, env).trim())],
  ['a git URL', () => `git+${pathToFileURL(clone).href}`],
])('installed from %s, check and lsp work, and nothing else is installed', async (_title, source) => {
  const folder = scratch({ 'package.json': '{}' });
  run('npm', ['install', source()], folder, env);
  const waybill = join(folder, 'node_modules/.bin/waybill');
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['waybill']);
  expect(readdirSync(join(folder, 'node_modules/waybill')).sort()).toEqual([
    'LICENSE',
    'README.md',
    'dist',
    'docs',
    'package.json',
    'schemas',
  ]);
  run(waybill, ['init', 'geogram', 'first'], folder, env);
  expect(run(waybill, ['check'], folder, env)).toBe('Checked 1 manifest: no problems.\n');
  expect(await diagnosticsFrom(waybill, folder)).toEqual(['wrong-type']);
});

test('installed as pre-commit installs a hook, check works', () => {
  const [prefix, folder] = [scratch(), scratch()];
  const source = `git+${pathToFileURL(clone).href}`;
  run('npm', ['install', '--install-links', '-g', source], folder, { ...env, NPM_CONFIG_PREFIX: prefix });
  expect(run(join(prefix, 'bin/waybill'), ['check'], folder, env)).toBe('No manifests found.\n');
});

test.each([
  ['starter', (folder) => run(process.execPath, [join(clone, 'dist/waybill.js'), 'init', 'archbase', folder])],
  ['example', (folder) => cpSync(join(clone, 'examples/archbase-reading-list'), folder, { recursive: true })],
])(
  'the Archbase %s passes its type check, and builds by itself into a container that exposes ./App',
  (title, write) => {
    const folder = join(scratch(), 'egg-timer');
    write(folder);
    run('npm', ['install'], folder, env);
    run('npm', ['run', 'check'], folder, env);
    run('npm', ['run', 'build'], folder, env);
    const [built, manifest] = ['dist/mf-manifest.json', 'manifest.json'].map((name) =>
      JSON.parse(readFileSync(join(folder, name))),
    );
    expect(built.name).toBe(manifest.name);
    expect(built.exposes.map(({ path }) => path)).toContain('./App');
    if (title === 'starter') expect(built.exposes[0].assets.css.sync).toHaveLength(1);
  },
);
