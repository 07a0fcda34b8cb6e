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
