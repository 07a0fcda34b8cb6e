import { generateKeyPairSync } from 'node:crypto';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inspect } from '../../server/src/node/pack/inspect';
import { secretInHead, secretNamed } from '../../server/src/packing/secrets';
import { holds } from '../fuzz/budget';

const PEM = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey.export({ format: 'pem', type: 'pkcs8' });
const BODY = btoa(String.fromCharCode(...Array(48).keys()));

test.each([
  ...'.env .env.local .env-prod prod.env .envrc .dev.vars a.p12 a.PFX a.jks .netrc .git-credentials .pypirc .aws/credentials'
    .split(' ')
    .map((name) => [name, true]),
  ...'.env.example .env.d.ts example.env env.js .environment credentials .npmrc'
    .split(' ')
    .map((name) => [name, false]),
])('by its name, %s is a secret: %s', (name, isSecret) => {
  expect(secretNamed(`ui/${name}`, []) !== undefined).toBe(isSecret);
});

test.each([
  ['server.pem', `-----BEGIN CERTIFICATE-----\n${BODY}\n-----END CERTIFICATE-----\n${PEM}`, true],
  ['account.json', JSON.stringify({ private_key: PEM }), true],
  [
    'old.pem',
    `x\r\n-----BEGIN RSA PRIVATE KEY-----\r\nProc-Type: 4,ENCRYPTED\r\nDEK-Info: AES-128-CBC,00\r\n\r\n${BODY}`,
    true,
  ],
  ['a.asc', `x\n-----BEGIN PGP PRIVATE KEY BLOCK-----\nComment: a\n\n${BODY}`, false],
  ['README.md', PEM.replace(/^[^-\n].*$/gm, 'X'.repeat(64)), false],
  ['README.md', PEM.replace(/(\n.{40})[^-]*/, '$1...\n'), false],
  ['libtls.so.30', `\x7fELF\0${PEM}`, false],
  ['server', `\x7fELF\0${PEM}`, true],
  [
    'a.ppk',
    `PuTTY-User-Key-File-3: ssh-ed25519\nPublic-Lines: 1\n${BODY}\nPrivate-Lines: 1\n${BODY}\nPrivate-MAC: 00`,
    true,
  ],
  ['release.key', `\xEF\xBB\xBF${'7a'.repeat(32)}\r\n`, true],
  ['release.key', `${'7a'.repeat(32)}\n`, true],
  ['.npmrc', 'a=b\n//registry.example.org/:_authToken=abc\n', true],
  ['.npmrc', '//registry.example.org/:_authToken=${TOKEN}\n# _auth=abc\n', false],
  ['key.asc', Buffer.from(`\uFEFF${PEM}`, 'utf16le').toString('latin1'), true],
  ['notes.txt', Buffer.from('\uFEFFPRIVATE KEY', 'utf16le').toString('latin1'), false],
  ['digest.txt', '7a'.repeat(32), false],
  ['key.pub', '7a'.repeat(32), false],
  ['pem.js', "export const HEAD = '-----BEGIN PRIVATE KEY-----', TAIL = '-----END PRIVATE KEY-----';", false],
  ['a.pem', `-----BEGIN PUBLIC KEY-----\n${BODY}`, false],
])('by its content, %s is a secret or none: %#', (name, text, isSecret) => {
  expect(secretInHead(name, text) !== undefined).toBe(isSecret);
});

test.each([
  ['\x86\x16\0\0', false],
  ['\xFF\xFEA\0=\0', true],
])('a .env file that starts with %j is a secret: %s', (head, isSecret) => {
  expect(secretNamed('sky.env', [], head) !== undefined).toBe(isSecret);
});

const latin1 = (key, options) => key.export({ format: 'der', ...options }).toString('latin1');
const [RSA, EC] = [
  generateKeyPairSync('rsa', { modulusLength: 1024 }),
  generateKeyPairSync('ec', { namedCurve: 'P-256' }),
];
/** A secret-key packet's start: its tag and length, the version, a time, the algorithm and the key. */
const packet = (header, version, algorithm, key) => `${header}${version}\x65\0\0\0${algorithm}${key}`;
const escaped = (spell) => PEM.replace(/\n(.)/g, (_, digit) => `\n${spell(digit.charCodeAt(0).toString(16))}`);

test.each([
  ['RSA in PKCS #1', latin1(RSA.privateKey, { type: 'pkcs1' }), true],
  ['a curve in SEC 1', latin1(EC.privateKey, { type: 'sec1' }), true],
  ['encrypted PKCS #8', latin1(EC.privateKey, { type: 'pkcs8', cipher: 'aes-128-cbc', passphrase: 'a' }), true],
  ['a public RSA key', latin1(RSA.publicKey, { type: 'pkcs1' }), false],
  ['a public key of a curve', latin1(EC.publicKey, { type: 'spki' }), false],
  ['OpenPGP with RSA', packet('\x95\x03\x98', '\x04', '\x01', '\x08\0'), true],
  ['OpenPGP with a curve', packet('\x94\x58', '\x04', '\x16', '\x09\x2b'), true],
  ['OpenPGP with Ed25519', packet('\xc5\x49', '\x04', '\x1b', 'ab'), true],
  ['OpenPGP version 6', packet('\xc5\xc1\x10', '\x06', '\x1b', '\0\0\0\x20'), true],
  ['version 6 without a length', packet('\xc5\x49', '\x06', '\x1b', 'abcd'), false],
  ['version 6 with an unknown algorithm', packet('\xc5\x49', '\x06', '\x63', '\0\0\0\x20'), false],
  ['an unknown version', packet('\x94\x58', '\x09', '\x1b', 'ab'), false],
  ['RSA of too few bits', packet('\x94\x58', '\x04', '\x01', '\0\x10'), false],
  ['RSA of too many bits', packet('\x94\x58', '\x04', '\x01', '\x7f\0'), false],
  ['a curve without its id', packet('\x94\x58', '\x04', '\x16', '\x09\0'), false],
  ['a public OpenPGP key', packet('\x99\x01\x0d', '\x04', '\x01', '\x08\0'), false],
  ['PEM with \\u', escaped((hex) => `\\u00${hex}`), true],
  ['PEM with \\x', escaped((hex) => `\\x${hex}`), true],
  ['PEM with entities', escaped((hex) => `&#x${hex};`), true],
  ['PEM in a URL', escaped((hex) => `%${hex}`), true],
  ...['', 'a', 'ab'].map((start) => [`PEM in base64, after "${start}"`, `data: x${btoa(start + PEM)}`, true]),
])('%s', (_what, bytes, isSecret) => {
  expect(secretInHead('a', bytes) !== undefined).toBe(isSecret);
});

const inspected = (bytes, size) =>
  inspect(
    { path: 'a', isNamed: false },
    {
      path: '/a',
      read: () =>
        Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => bytes.subarray(at * size, (at + 1) * size)),
    },
    undefined,
  ).then(({ obstacle }) => obstacle);

test('a key is found in any noise, wherever the pieces are cut, and noise alone is none', () =>
  holds(
    200,
    fc.asyncProperty(
      fc.uint8Array({ maxLength: 6000, size: 'max' }),
      fc.integer({ min: 16, max: 5000 }),
      async (noise, size) => {
        const around = Buffer.concat([Buffer.of(0), noise]);
        expect(await inspected(around, size)).toBeUndefined();
        expect(await inspected(Buffer.concat([around, Buffer.from(PEM), noise]), size)).toMatch(/^is a private key/);
      },
    ),
  ));
