import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunksOf } from '../../server/src/disk/file-system';
import { inspect } from '../../server/src/node/pack/inspect';
import { samples } from '../fuzz/budget';
import { filesIn, int, vary, weft } from '../support/packages';
import { scratch } from '../support/scratch';
import { waybill } from '../support/terminal';

// Makes keys with OpenSSL, ssh-keygen and gpg, embeds them as people do, and asks whether they would ship.

const GPG = 'gpg --homedir . --batch --pinentry-mode loopback --passphrase';
const RSA = 'openssl genpkey -algorithm RSA -pkeyopt rsa_keygen_bits:2048';
const EC = 'openssl ecparam -name prime256v1 -genkey -noout';

// Each command prints a text, with whether that is a private key.
const TEXTS = [
  ...[
    RSA,
    `${RSA} | openssl rsa -traditional`,
    `${RSA} | openssl rsa -traditional -aes128 -passout pass:abcd`,
    `${RSA} -aes256 -pass pass:abcd`,
    EC,
    'openssl genpkey -algorithm ed25519',
    'openssl genpkey -algorithm x448',
  ].map((command) => [command, true]),
  ...['ed25519 -N ""', 'ecdsa -N abcde', 'rsa -N ""'].map((kind) => [
    `rm -f k; ssh-keygen -qf k -t ${kind}; cat k`,
    true,
  ]),
  ...['ed25519', 'rsa2048'].map((kind) => [
    `${GPG} '' --quick-generate-key ${kind}@example.org ${kind}; ${GPG} '' -a --export-secret-keys ${kind}@`,
    true,
  ]),
  ...[
    `${RSA} | openssl pkey -pubout`,
    `${EC} | openssl req -x509 -key /dev/stdin -subj /CN=example.org`,
    `${GPG} '' -a --export`,
  ].map((command) => [command, false]),
];
const BINARIES = [
  [`${RSA} -outform DER`, true],
  [`${EC} -outform DER`, true],
  [`${EC} | openssl pkcs8 -topk8 -passout pass:abcd -outform DER`, true],
  [`${GPG} '' --export-secret-keys`, true],
  [`${RSA} | openssl pkey -pubout -outform DER`, false],
  [`${EC} | openssl req -x509 -key /dev/stdin -subj /CN=example.org -outform DER`, false],
];

const behind = (prefix) => (text) => text.replace(/^/gm, prefix);
const LAYOUTS = [
  (text) => text,
  (text) => text.replaceAll('\n', '\r\n'),
  ...['# ', '    ', '//', ' * ', '+', 'REM '].map(behind),
  (text) => JSON.stringify({ key: text }),
  (text) => JSON.stringify(text).replaceAll('+', '\\u002B').replaceAll('/', '\\/'),
  (text) => JSON.stringify(JSON.stringify(text)),
  (text) => text.replace(/.*\n/g, (line) => `  ${JSON.stringify(line)} +\n`),
  (text) => text.replaceAll('\n', '&#xA;'),
];
const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\uFEFF${text}`),
  (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  (text) => Buffer.from(text, 'utf16le').swap16(),
  (text) => Buffer.from(`key: ${btoa(text)}\n`),
];

const obstacleIn = async (bytes) =>
  (await inspect({ path: 'a', isNamed: false }, { read: () => chunksOf(bytes) }, undefined)).obstacle;

test('a key is found exactly where a tool has made a private one', async () => {
  const cwd = scratch();
  const make = ([command, isPrivate]) => ({
    command,
    isPrivate,
    bytes: execFileSync('sh', ['-ec', command], { cwd, stdio: 'pipe' }),
  });
  const [texts, binaries] = [TEXTS.map(make), BINARIES.map(make)];
  execFileSync('gpgconf', ['--homedir', '.', '--kill', 'all'], { cwd });
  for (const { command, isPrivate, bytes } of binaries) {
    expect((await obstacleIn(bytes)) !== undefined, command).toBe(isPrivate);
  }
  const embeddings = fc.tuple(
    ...[texts, LAYOUTS, ENCODINGS].map((list) => fc.constantFrom(...list)),
    fc.nat(300_000),
    fc.boolean(),
  );
  for (const [{ command, isPrivate, bytes }, layOut, encode, offset, isPlaceholder] of samples(300, embeddings)) {
    const text = isPlaceholder
      ? String(bytes).replace(/[A-Za-z\d+/]{16,}/g, (line) => 'X'.repeat(line.length))
      : String(bytes);
    const file = Buffer.concat([Buffer.alloc(offset, '.\n'), encode(layOut(text))]);
    expect((await obstacleIn(file)) !== undefined, `${command}\n${layOut(text)}\n${encode}`).toBe(
      isPrivate && !isPlaceholder,
    );
  }
}, 3_600_000);

test("Debian's GnuTLS ships, and is named for its keys", () => {
  const [, path] = /=> (\S+libgnutls\.so\S*)/.exec(execFileSync('/sbin/ldconfig', ['-p'], { encoding: 'utf8' }));
  const cwd = scratch(filesIn('.', vary(int, {}, { 'payload/lib/libgnutls.so.30': readFileSync(path) })));
  expect(waybill(cwd, 'pack')).toMatchObject({
    code: 0,
    err: expect.stringContaining('self-tests: payload/lib/libgnutls.so.30'),
  });
});

test('the key that signs never ships, in UTF-16 either', () => {
  const seed = '0123456789abcdef'.repeat(4);
  const cwd = scratch({
    ...filesIn('a', vary(weft, {}, { 'ui/note.txt': Buffer.from(`\uFEFF${seed}`, 'utf16le') })),
    seed,
  });
  expect(waybill(cwd, 'pack', 'a', '--sign', 'seed')).toMatchObject({
    code: 1,
    err: expect.stringContaining('note.txt holds the key that signs'),
  });
});
