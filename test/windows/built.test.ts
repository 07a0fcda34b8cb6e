// The built command line and server on Windows, in a folder with a space and an accent.
import { spawn, spawnSync } from 'node:child_process';
import { closeSync, cpSync, openSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { extract } from 'tar-stream';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { Lines } from '../../server/src/document/lines';
import { elf } from '../support/elf';
import { scratch } from '../support/scratch';

const CLI = resolve('dist/waybill.js');
// libuv's flag for opening a file so that no other program can.
const EXCLUSIVE = 0x10000000;

function examples() {
  const folder = join(scratch(), 'Café apps');
  cpSync('examples', folder, { recursive: true });
  const run = (...args) => spawnSync(process.execPath, [CLI, ...args], { cwd: folder, encoding: 'utf8' });
  const edit = (name, change) => writeFileSync(join(folder, name), change(readFileSync(join(folder, name), 'utf8')));
  const holdOpen = (name, flags = 'r') => {
    const descriptor = openSync(join(folder, name), flags);
    onTestFinished(() => closeSync(descriptor));
  };
  return { folder, run, edit, holdOpen, read: (name) => readFileSync(join(folder, name), 'utf8') };
}

const withCrlf = (text) => text.replace(/\r?\n/g, '\r\n');
const rulesIn = ({ stdout }) => JSON.parse(stdout).files.flatMap(({ findings }) => findings.map(({ rule }) => rule));
const TOML = 'weft-metronome/wapp.toml';

test('this is Windows', () => expect(process.platform).toBe('win32'));

test('with CRLF in every text, only the scripts that Linux must start have findings', () => {
  const { folder, run, edit } = examples();
  const check = () => rulesIn(run('check', '--format', 'json', '.', '!mistakes'));
  expect(check()).toEqual([]);
  const texts = readdirSync(folder, { recursive: true }).filter((name) =>
    /\.(?:json|toml|[jt]sx?|sh|service|html)$|bin\\/.test(name),
  );
  for (const name of texts) edit(name, withCrlf);
  expect(check().sort()).toEqual(['program-start', 'script-start']);
});

test('a manifest may be named in another letter case, and with backslashes', () => {
  expect(examples().run('check', String.raw`WEFT-Metronome\WAPP.TOML`)).toMatchObject({
    status: 0,
    stdout: 'Checked 1 manifest: no problems.\n',
  });
});

test('--fix keeps CRLF, and mends a file that another program holds open', () => {
  const { run, edit, read, holdOpen } = examples();
  const clean = withCrlf(read(TOML));
  edit(TOML, () => clean.replace('"0.9.1"', '"v0.9.1"'));
  holdOpen(TOML);
  expect([run('check', '--fix', TOML).status, read(TOML)]).toEqual([0, clean]);
});

test('pack names a file that another program has locked, and keeps the last archive', () => {
  const { folder, run, holdOpen } = examples();
  const pack = () => run('pack', 'int-backup-buddy', '--out', 'out');
  expect(pack().status).toBe(0);
  const archives = readdirSync(join(folder, 'out'));
  holdOpen(`out/${archives[0]}`, EXCLUSIVE);
  expect(pack()).toMatchObject({ status: 2, stderr: expect.stringMatching(/\.int is in use by another program/) });
  expect(readdirSync(join(folder, 'out'))).toEqual(archives);
  holdOpen('int-backup-buddy/services/backup-buddy.service', EXCLUSIVE);
  expect(pack()).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('backup-buddy.service is in use by another program'),
  });
});

test('scripts and ELF files are packed as executable, and nothing else', async () => {
  const { folder, run } = examples();
  writeFileSync(join(folder, 'int-backup-buddy/payload/bin/helper'), elf());
  expect(run('pack', 'int-backup-buddy', '--out', 'out').status).toBe(0);
  const tar = extract();
  tar.end(gunzipSync(readFileSync(join(folder, 'out', readdirSync(join(folder, 'out'))[0]))));
  const executable = [];
  for await (const entry of tar) {
    if (entry.header.type === 'file' && entry.header.mode === 0o755) executable.push(entry.header.name);
    entry.resume();
  }
  expect(executable).toEqual(['payload/bin/backup-buddy', 'payload/bin/helper', 'scripts/install.sh']);
});

test('the server reports a closed manifest, and renames across files', async () => {
  const { folder, read } = examples();
  const server = spawn(process.execPath, [CLI, 'lsp', '--stdio']);
  onTestFinished(() => server.kill());
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const published = new Map();
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) =>
    published.set(decodeURIComponent(uri), diagnostics),
  );
  connection.listen();
  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: pathToFileURL(folder).href,
    capabilities: {},
  });
  await connection.sendNotification('initialized', {});
  const faulty = () =>
    [...published].find(([uri]) => uri.endsWith('Café apps/mistakes/geogram-reserved-name/manifest.json'))?.[1];
  await vi.waitFor(() => expect(faulty()?.map(({ code }) => code)).toContain('reserved-name'), { timeout: 60_000 });

  const name = 'archbase-reading-list/manifest.json';
  const textDocument = {
    uri: pathToFileURL(join(folder, name)).href,
    languageId: 'json',
    version: 1,
    text: read(name),
  };
  await connection.sendNotification('textDocument/didOpen', { textDocument });
  const position = new Lines(textDocument.text).position(textDocument.text.indexOf('reading.archive'));
  const { changes } = await connection.sendRequest('textDocument/rename', {
    textDocument,
    position,
    newName: 'reading.shelve',
  });
  expect(Object.keys(changes).map((uri) => uri.split('/').at(-1))).toEqual(['manifest.json', 'App.tsx']);
});
