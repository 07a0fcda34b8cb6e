// The built command's archives, opened by the system's tar, zstd and gpg.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { createHash, generateKeyPairSync, randomBytes, sign } from 'node:crypto';
import { once } from 'node:events';
import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { resolve } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { gpgKeys } from '../../server/src/node/pack/gpg';
import { filesIn, int, vary, weft } from '../support/packages';
import { scratch } from '../support/scratch';

const CLI = resolve('dist/waybill.js');
const laid = (pkg, files) => `${scratch(filesIn('pkg', vary(pkg, {}, files)))}/pkg`;
const pack = (cwd, out, ...args) =>
  spawnSync(process.execPath, [CLI, 'pack', '--out', out, ...args], { cwd, encoding: 'utf8' });
const sha256 = (text) => createHash('sha256').update(text).digest('hex');

function opened(cwd, ...args) {
  const [out, folder] = [scratch(), scratch()];
  const { status, stderr } = pack(cwd, out, ...args);
  expect(status, stderr).toBe(0);
  const [name] = readdirSync(out);
  const tar = execFileSync(name.endsWith('.zst') ? 'zstd' : 'gzip', ['-dc'], {
    input: readFileSync(`${out}/${name}`),
    maxBuffer: Infinity,
  });
  const entries = execFileSync('tar', ['--quoting-style=literal', '-xv'], {
    cwd: folder,
    input: tar,
    encoding: 'utf8',
  });
  return { name, folder, stderr, entries: entries.trim().split('\n'), digest: sha256(readFileSync(`${out}/${name}`)) };
}

const FLAVOURS = [
  ['INT', int, 'payload', ''],
  ['WEFT', weft, 'ui', `${weft.data.package.id}/`],
];

test.each(FLAVOURS)('%s keeps names, contents, empty folders and executable bits', (_, pkg, place, top) => {
  const files = {
    [`${place}/${'long/'.repeat(60)}${'n'.repeat(200)}`]: 'deep',
    [`${place}/café 時計 😀`]: randomBytes(9e6),
    [`${place}/none`]: '',
    [`${place}/real/run`]: 'x',
  };
  const cwd = laid(pkg, files);
  mkdirSync(`${cwd}/${place}/empty`);
  chmodSync(`${cwd}/${place}/real/run`, 0o4700);
  symlinkSync('real', `${cwd}/${place}/linked`);

  const { folder } = opened(cwd);
  for (const [path, content] of Object.entries(files)) {
    expect(sha256(readFileSync(`${folder}/${top}${path}`))).toBe(sha256(content));
  }
  const modes = ['empty', 'linked', 'linked/run', 'none'].map((path) =>
    lstatSync(`${folder}/${top}${place}/${path}`).mode.toString(8),
  );
  expect(modes).toEqual(['40755', '40755', '100755', '100644']);
});

test.each(FLAVOURS)('%s gives the same bytes for the same files', (_, pkg, place) => {
  const [a, b] = [`${place}/a`, `${place}/b`];
  const [one, other] = [laid(pkg, { [a]: 'a', [b]: 'b' }), laid(pkg, { [b]: 'b', [a]: 'a' })];
  utimesSync(`${other}/${a}`, 1e9, 1e9);
  chmodSync(`${other}/${b}`, 0o600);
  expect(opened(other).digest).toBe(opened(one).digest);
});

test('gpg verifies an INT signature over the text that the installer makes', async () => {
  vi.stubEnv('GNUPGHOME', scratch());
  onTestFinished(() => {
    spawnSync('gpgconf', ['--kill', 'gpg-agent']);
    vi.unstubAllEnvs();
  });
  execFileSync('gpg', ['--batch', '--passphrase', '', '--quick-generate-key', 'a@example.org', 'ed25519'], {
    stdio: 'pipe',
  });
  const [key] = await gpgKeys();
  expect(key.owner).toBe('a@example.org');

  const text = `{"signature": "old", "name": "a", "version": "1.0", "package_version": "1.0.0", "install_scope": "system", "install_path": "/opt/a",
    "author": "\\u00e9", "license": null, "entry": "a", "desktop": {}, "dependencies": [{"name": "b"}], "required_space": 9007199254740993}`;
  const cwd = scratch({ 'manifest.json': text, 'payload/bin/a': 'a', 10: 'b', 9: 'c' });
  const { name, folder, entries } = opened(cwd, '--sign', key.fingerprint, '--include', '10', '--include', '9');
  expect([name, entries[0]]).toEqual(['a-1.0.0.int', 'manifest.json']);

  const signed =
    '{"version":"1.0","name":"a","package_version":"1.0.0","author":"é","install_scope":"system","install_path":"/opt/a","entry":"a","service":false,' +
    '"desktop":{"categories":[],"mime_types":[],"icon":null,"show_in_menu":true,"keywords":[]},' +
    '"dependencies":[{"name":"b","min_version":null,"check_command":null}],"required_space":9007199254740993,"auto_launch":false,' +
    `"file_hashes":{"10":"${sha256('b')}","9":"${sha256('c')}","payload/bin/a":"${sha256('a')}"}}`;
  writeFileSync(`${folder}/sig`, JSON.parse(readFileSync(`${folder}/manifest.json`, 'utf8')).signature);
  expect(spawnSync('gpg', ['--verify', `${folder}/sig`, '-'], { input: signed }).status).toBe(0);

  const unsigned = opened(cwd);
  expect(readFileSync(`${unsigned.folder}/manifest.json`, 'utf8')).not.toContain('signature');
  expect(unsigned.stderr).toContain('the installer refuses');
  const out = scratch();
  expect([pack(cwd, out, '--sign', 'nobody@example.org').status, readdirSync(out)]).toEqual([2, []]);
});

test("a WEFT signature is the one that Node's Ed25519 makes", () => {
  const { privateKey } = generateKeyPairSync('ed25519');
  const keys = scratch({
    key: `${privateKey.export({ format: 'der', type: 'pkcs8' }).subarray(-32).toString('hex')}\n`,
  });
  const top = `${opened(laid(weft, { 'ui.txt': '', 'signature.sig': 'old' }), '--sign', `${keys}/key`, '--include', 'ui.txt').folder}/${weft.data.package.id}`;
  const list = ['app.wasm', 'ui.txt', 'ui/index.html', 'wapp.toml'].map(
    (path) => `${path}\t${sha256(readFileSync(`${top}/${path}`))}\n`,
  );
  expect(readFileSync(`${top}/signature.sig`, 'utf8').trim()).toBe(
    sign(null, Buffer.from(sha256(list.join('')), 'hex'), privateKey).toString('hex'),
  );
});

test('a disk that takes no more leaves nothing', () => {
  const [cwd, out] = [laid(int, { 'payload/noise': randomBytes(3e6) }), scratch()];
  const { status, stderr } = spawnSync(
    'sh',
    ['-c', 'ulimit -f 1000; exec "$@"', 'sh', process.execPath, CLI, 'pack', '--out', out],
    { cwd, encoding: 'utf8' },
  );
  expect([status, stderr, readdirSync(out)]).toEqual([2, expect.stringContaining('No archive is written'), []]);
});

test('SIGINT leaves nothing, and ends the process', async () => {
  const [cwd, out] = [laid(int, { 'payload/large': '' }), scratch()];
  truncateSync(`${cwd}/payload/large`, 5e8);
  const child = spawn(process.execPath, [CLI, 'pack', '--out', out], { cwd, stdio: 'ignore' });
  await vi.waitUntil(() => readdirSync(out).length > 0, { timeout: 60_000, interval: 5 });
  child.kill('SIGINT');
  expect([await once(child, 'exit'), readdirSync(out)]).toEqual([[null, 'SIGINT'], []]);
}, 90_000);

test.each(['-1', '-19', '--no-check'])('check reads what tar and zstd %s make', (flag) => {
  const { id } = weft.data.package;
  const cwd = scratch(
    filesIn(id, vary(weft, {}, { 'app.wat': undefined, 'ui/noise': randomBytes(4e5), 'ui/zeros': Buffer.alloc(3e6) })),
  );
  execFileSync('tar', ['-I', `zstd ${flag}`, '-cf', `${id}.app.tar.zst`, id], { cwd });
  const run = (...args) => spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: 'utf8' }).stdout;
  expect(run('check', `${id}.app.tar.zst`)).toBe('Checked 1 manifest: no problems.\n');
  expect(run('diff', `${id}.app.tar.zst`)).toContain('Nothing has changed.');
});

test('check does not hold a long Zstandard frame in memory', () => {
  const { id } = weft.data.package;
  const cwd = scratch({
    ...filesIn(id, vary(weft, {}, { 'ui/noise': randomBytes(300e6) })),
    // `maxRSS` would count this process too, from which the child is forked.
    'peak.cjs': `process.on('exit', () => console.error(/VmHWM:\\s*(\\d+)/.exec(require('fs').readFileSync('/proc/self/status'))[1]));`,
  });
  execFileSync('tar', ['-I', 'zstd -1', '-cf', `${id}.app.tar.zst`, id], { cwd });
  const args = ['--require', './peak.cjs', CLI, 'check', `${id}.app.tar.zst`];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect(stdout).toBe('Checked 1 manifest: no problems.\n');
  expect(Number(stderr.trim().split('\n').at(-1)) / 1024).toBeLessThan(200);
}, 90_000);
