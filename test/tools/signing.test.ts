// Signing with the real gpg, as people have it set up, and with a key from a pipe.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { filesIn, int, vary, weft } from '../support/packages';
import { scratch } from '../support/scratch';

const CLI = resolve('dist/waybill.js');
const ADDRESS = 'release@example.org';

function keyring() {
  const home = scratch({ 'gpg-agent.conf': 'pinentry-program /usr/bin/pinentry-curses\n' });
  const env = { PATH: process.env.PATH, GNUPGHOME: home, TERM: 'xterm' };
  onTestFinished(() => spawnSync('gpgconf', ['--kill', 'gpg-agent'], { env }));
  const gpg = (...args) =>
    execFileSync('gpg', ['--batch', '--pinentry-mode', 'loopback', ...args], { env, stdio: 'pipe' });
  const [cwd, out] = [scratch(filesIn('.', int)), scratch()];
  const pack = (...args) =>
    spawnSync(process.execPath, [CLI, 'pack', '--out', out, ...args], { cwd, env, encoding: 'utf8' });
  const generate = (owner, passphrase = '', algorithm = 'ed25519') =>
    gpg('--passphrase', passphrase, '--quick-generate-key', owner, algorithm);
  return { home, env, cwd, out, gpg, pack, generate };
}

test('an address means that address, the signer is named, and gpg.conf adds nothing', () => {
  const { home, env, out, pack, generate } = keyring();
  generate(`pre${ADDRESS}`);
  generate(`Release <${ADDRESS}>`);
  writeFileSync(`${home}/gpg.conf`, `local-user pre${ADDRESS}\nstatus-fd 1\n`);
  expect(pack('--sign', ADDRESS).stdout).toMatch(
    /^Signed by Release <release@example\.org> \([\dA-F]{40}\)\. Users must import/m,
  );
  const { signature } = JSON.parse(execFileSync('tar', ['xzOf', `${out}/${readdirSync(out)[0]}`, 'manifest.json']));
  expect(signature).toMatch(/^-----BEGIN PGP SIGNATURE-----\n[\w\s+/=]+-----END PGP SIGNATURE-----\n$/);
  expect(
    String(execFileSync('gpg', ['--list-packets'], { env, input: signature })).match(/:signature packet:/g),
  ).toHaveLength(1);
  expect(pack('--sign', 'release')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/fits several keys: prerelease.* and Release/),
  });
});

test.each(['ed25519', 'rsa2048'])(
  'a binary export of a %s key stops it, and of the one that signs even if it is included',
  (algorithm) => {
    const { cwd, gpg, pack, generate } = keyring();
    generate(ADDRESS, '', algorithm);
    generate('other@example.org');
    writeFileSync(`${cwd}/payload/public`, gpg('--export', ADDRESS));
    writeFileSync(`${cwd}/payload/backup`, gpg('--export-secret-keys', ADDRESS));
    expect(pack()).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^waybill: payload\/backup is a private key[^\n]*\n$/),
    });
    const included = (signer) => pack('--include', 'payload/backup', '--sign', signer);
    expect(included(ADDRESS)).toMatchObject({ status: 1, stderr: expect.stringContaining('holds the key that signs') });
    expect(included('other@example.org').status).toBe(0);
  },
);

describe('a key with a passphrase', () => {
  function locked() {
    const ring = keyring();
    ring.generate(ADDRESS, 'open sesame');
    execFileSync('gpgconf', ['--kill', 'gpg-agent'], { env: ring.env });
    return ring;
  }

  test("gets gpg's own prompt at a terminal", async () => {
    const { env, cwd, out } = locked();
    const child = spawn(
      'script',
      [
        '-qec',
        `stty rows 24 cols 80; "${process.execPath}" "${CLI}" pack --out "${out}" --sign ${ADDRESS}`,
        '/dev/null',
      ],
      { cwd, env },
    );
    onTestFinished(() => child.kill());
    let screen = '';
    child.stdout.on('data', (data) => (screen += data));
    await vi.waitUntil(() => screen.includes('Passphrase:'), { timeout: 30_000 });
    child.stdin.write('open sesame\r');
    expect([await once(child, 'exit'), readdirSync(out).length]).toEqual([[0, null], 1]);
  });

  test('elsewhere gets a way to unlock it, and signs once it is unlocked as the manual has it', () => {
    const { env, pack } = locked();
    expect(pack('--sign', ADDRESS)).toMatchObject({ status: 2, stderr: expect.stringContaining('To unlock the key') });
    const unlock = ['--batch', '--pinentry-mode', 'loopback', '--passphrase-fd', '0', '--local-user', ADDRESS];
    execFileSync('gpg', [...unlock, '--sign', '--output', '-', '/dev/null'], { env, input: 'open sesame' });
    expect(pack('--sign', ADDRESS).status).toBe(0);
  });
});

test('a key that reaches a pipe in two writes signs, and a copy of it never ships', () => {
  const half = '7a'.repeat(16);
  const pack = (files) =>
    spawnSync(
      'bash',
      [
        '-c',
        `"$0" "$1" pack --out "$2" --sign <(printf ${half}; sleep 1; printf ${half})`,
        process.execPath,
        CLI,
        scratch(),
      ],
      {
        cwd: scratch(filesIn('.', vary(weft, {}, files))),
        encoding: 'utf8',
      },
    );
  expect(pack({})).toMatchObject({ status: 0, stdout: expect.stringMatching(/Signed by the key [\da-f]{64}\./) });
  expect(pack({ 'ui/a.txt': half + half })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('holds the key that signs'),
  });
});

test('check verifies a signed archive, also once tar has made it anew, and notices a change', () => {
  const { env, out, pack, generate } = keyring();
  generate(ADDRESS);
  pack('--sign', ADDRESS);
  const [archive, opened] = [`${out}/${readdirSync(out)[0]}`, scratch()];
  const check = (more) =>
    spawnSync(process.execPath, [CLI, 'check', archive], { env: { ...env, ...more }, encoding: 'utf8' }).stdout;
  const remake = (name, change) => {
    writeFileSync(`${opened}/${name}`, change(readFileSync(`${opened}/${name}`, 'utf8')));
    execFileSync('tar', ['czf', archive, ...readdirSync(opened)], { cwd: opened });
    return check();
  };
  execFileSync('tar', ['xzf', archive], { cwd: opened });
  expect(check({ GNUPGHOME: scratch() })).toContain('is signed with a key that gpg does not have here');
  expect(remake('manifest.json', (text) => `${text}\n`)).toBe('Checked 1 manifest: no problems.\n');
  expect(remake('scripts/install.sh', (text) => `${text}\n`)).toContain('"scripts/install.sh" differs from its hash');
  expect(remake('manifest.json', (text) => text.replace('/opt/', '/srv/'))).toContain('The signature does not verify');
});
