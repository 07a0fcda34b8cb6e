// `check` and `preview` on an archive. Those that tar and gpg make are in test/tools.
import { generateKeyPairSync } from 'node:crypto';
import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { pack } from 'tar-stream';
import { expect, test } from 'vitest';
import { MIB } from '../../server/src/base/wording';
import { holds } from '../fuzz/budget';
import { elf } from '../support/elf';
import { forbid } from '../support/forbid';
import { filesIn, int, textOf, vary, weft, withText } from '../support/packages';
import { scratch } from '../support/scratch';
import { waybill, waybillInProcess } from '../support/terminal';

async function finished(folder, ...args) {
  const result = waybill(folder, ...args);
  return { code: await result.code, out: result.out, err: result.err };
}

const findingsIn = async (folder, path) =>
  JSON.parse((await finished(folder, 'check', path, '--format', 'json')).out).files.flatMap(({ findings }) => findings);

async function packed(pkg, ...args) {
  const [folder, out] = [scratch(filesIn('.', pkg)), scratch()];
  expect((await finished(folder, 'pack', '--out', out, ...args)).code).toBe(0);
  return { folder, out, archive: `${out}/${readdirSync(out)[0]}` };
}

/** The INT example, with more entries. Each is a header and a text. */
async function handMade(...more) {
  const tar = pack();
  for (const [name, text] of Object.entries({ 'manifest.json': textOf(int), ...int.files })) {
    tar.entry({ name }, Buffer.from(text));
  }
  for (const [header, text = ''] of more) tar.entry(header, text);
  tar.finalize();
  const chunks = [];
  for await (const chunk of tar) chunks.push(chunk);
  return Buffer.concat(chunks);
}

const VARIATIONS = [
  [weft, { '/package/team': 'a' }, {}],
  [weft, { '/package/capabilities/0': 'hw:gpu:render' }, {}],
  [weft, {}, { 'ui/index.html': '<script src="/a.js"></script><img src="b.png">', 'ui/b.png': '' }],
  [int, { '/license': 'Apache 2' }, {}],
  [int, { '/architecture': 'armv7' }, { 'payload/bin/backup-buddy': elf({ needed: ['a.so'] }), 'payload/a.so': '' }],
  [int, {}, { 'scripts/install.sh': 'true' }],
];

test('an archive has the findings of the folder that it was packed from, and differs from it in nothing', () =>
  holds(
    12,
    fc.asyncProperty(fc.constantFrom(weft, int), fc.subarray(VARIATIONS), async (base, chosen) => {
      const pkg = chosen
        .filter(([each]) => each === base)
        .reduce((varied, [, fields, files]) => vary(varied, fields, files), base);
      const { folder, archive } = await packed(pkg);
      const said = async (path) =>
        (await findingsIn(folder, path))
          .filter(({ rule }) => rule !== 'archive')
          .map(({ message }) => message)
          .sort();
      expect(await said(archive)).toEqual(await said('.'));
      for (const path of ['.', archive]) {
        expect((await finished(folder, 'diff', archive, path)).out).toMatch(/\n {2}Nothing has changed\.\n$/);
      }
    }),
  ));

test('the rules read a large program, and a script behind many other files, as they do in the folder', async () => {
  const program = elf({ needed: ['a.so'], padding: 20 * MIB });
  const filler = Array.from({ length: 60 }, (_, index) => [`payload/${index}.bin`, Buffer.alloc(MIB)]);
  const files = { 'payload/bin/backup-buddy': program, 'payload/a.so': '', 'scripts/install.sh': 'true' };
  const { folder, archive } = await packed(vary(int, {}, { ...files, ...Object.fromEntries(filler) }));
  const [{ findings, unchecked }] = JSON.parse(
    (await finished(folder, 'check', archive, '--format', 'json')).out,
  ).files;
  expect([findings.map(({ rule }) => rule).sort(), unchecked]).toEqual([
    ['archive', 'program-start', 'script-start'],
    [],
  ]);
}, 60_000);

test('a signature verifies with a key beside the archive, and never with one inside', async () => {
  const [mine, other] = [scratch(), scratch()];
  for (const folder of [mine, other]) expect(waybill(folder, 'keygen', '.').code).toBe(0);
  const known = (folder) => readFileSync(`${folder}/weft-sign.pub`);
  const { out, archive } = await packed(
    vary(weft, {}, { 'weft-sign.pub': known(mine) }),
    '--sign',
    `${mine}/weft-sign.key`,
    '--include',
    'weft-sign.pub',
  );
  expect((await finished(out, 'check', archive)).out).toContain('is not verified');
  writeFileSync(`${out}/weft-sign.pub`, known(mine));
  expect((await finished(out, 'check', archive)).out).toBe('Checked 1 manifest: no problems.\n');
  writeFileSync(`${out}/weft-sign.pub`, known(other));
  expect(await findingsIn(out, archive)).toMatchObject([
    { rule: 'archive', message: expect.stringContaining('does not verify') },
  ]);
});

test.each(['dist/*.app.tar.zst', '*/*.zst', '**/*.app.tar.zst'])(
  'the glob %s finds an archive, in an ignored folder too',
  async (glob) => {
    const folder = scratch({ ...filesIn('app', weft), '.gitignore': 'dist\n' });
    await finished(folder, 'pack', 'app', '--out', 'dist');
    expect((await finished(folder, 'check', glob)).out).toBe('Checked 1 manifest: no problems.\n');
  },
);

test('a glob for archives goes to any depth with **, and names a folder that it cannot read', async () => {
  const folder = scratch({ ...filesIn('app', weft), 'a/locked/b': '' });
  await finished(folder, 'pack', 'app', '--out', 'a/b/c');
  forbid(`${folder}/a/locked`);
  const result = waybillInProcess(folder, 'check', 'a/**/*.zst');
  expect(Object.assign(result, { code: await result.code })).toEqual({
    code: 0,
    out: 'Checked 1 manifest: no problems.\n',
    err: 'waybill: a/locked is not open to this user, and is skipped.\n',
  });
});

test('preview takes an archive', async () => {
  const { out, archive } = await packed(weft);
  expect((await finished(out, 'preview', archive)).out).toMatch(/^Metronome \(WEFT\): 0 errors/);
});

test.each([
  [[{ name: '../a' }], '"../a" leads out of the archive.'],
  [[{ name: '/etc/a' }], '"/etc/a" leads out of the archive.'],
  [
    [{ name: 'payload/a', type: 'symlink', linkname: '/etc/passwd' }],
    '"payload/a" is a link that leads out of the package, which the host refuses or misreads.',
  ],
  [
    [{ name: 'payload/.env' }, 'A=1'],
    '"payload/.env" is a file of secret settings, and anyone who has the archive can read it.',
  ],
  [
    [{ name: 'payload/notes.txt' }, generateKeyPairSync('ed25519').privateKey.export({ type: 'pkcs8', format: 'pem' })],
    '"payload/notes.txt" is a private key, and anyone who has the archive can read it.',
  ],
  [[{ name: 'scripts/install.sh' }, '#!/bin/sh\n'], '"scripts/install.sh" is in the archive twice.'],
])('an entry at fault is reported, whatever config the archive brings: %#', async (entry, message) => {
  const config = [{ name: 'waybill.config.json' }, '{"rules": {"archive": "off"}}'];
  const folder = scratch({ 'a.int': gzipSync(await handMade(entry, config)) });
  expect((await findingsIn(folder, 'a.int')).map((each) => each.message)).toEqual([
    message,
    expect.stringContaining('is not signed'),
  ]);
});

test('a comment in an archive does not silence what is wrong with the archive', async () => {
  const { out, archive } = await packed(
    withText(weft, textOf(weft).replace('\n', ' # waybill-disable-line archive\n')),
  );
  renameSync(archive, `${out}/a.app.tar.zst`);
  expect(await findingsIn(out, 'a.app.tar.zst')).toMatchObject([
    { rule: 'archive', message: expect.stringContaining('must be called') },
  ]);
});

test('an archive that is cut short, is past a limit or has no manifest is refused in one line', async () => {
  const whole = await handMade();
  const huge = pack();
  huge.entry({ name: 'a', size: 2e9 });
  const { value: header } = await huge[Symbol.asyncIterator]().next();
  const folder = scratch({
    'cut.int': gzipSync(whole).subarray(0, 300),
    'huge.int': gzipSync(header),
    'wide.app.tar.zst': Buffer.from('28b52ffd00a0010000', 'hex'),
    'empty.int': gzipSync(Buffer.alloc(1024)),
    'a.app.tar.zst': 'text',
  });
  const results = await Promise.all(
    ['cut.int', 'huge.int', 'empty.int', 'a.app.tar.zst', 'wide.app.tar.zst'].map((name) =>
      finished(folder, 'check', name),
    ),
  );
  expect(results.map(({ code, err }) => `${code} ${err}`)).toEqual([
    '2 waybill: cut.int is cut short, is damaged, or is no tar in gzip.\n',
    '2 waybill: huge.int has a file of over 1000000000 bytes.\n',
    '2 waybill: empty.int has no manifest.json.\n',
    '2 waybill: a.app.tar.zst is cut short, is damaged, or is no tar in zstd with a window of at most 128 MiB.\n',
    '2 waybill: wide.app.tar.zst is cut short, is damaged, or is no tar in zstd with a window of at most 128 MiB.\n',
  ]);
});

async function tarOfFolder(name, times) {
  const tar = pack();
  tar.entry({ name, type: 'directory' });
  tar.finalize();
  const entry = Buffer.concat(await Readable.from(tar).toArray()).subarray(0, -1024);
  return Buffer.alloc(entry.length * times, entry);
}

test.each([
  ['entries', async () => gzipSync(await tarOfFolder('a', 100_001))],
  ['characters', async () => gzipSync(await tarOfFolder('a'.repeat(1025), 1))],
])('an archive with too many %s is refused', async (what, make) => {
  expect(await finished(scratch({ 'a.int': await make() }), 'check', 'a.int')).toMatchObject({
    code: 2,
    err: expect.stringMatching(new RegExp(`^waybill: a.int has .*over .*${what}`)),
  });
});

test('no damage to an archive is an internal error', async () => {
  const [tar, zstd, folder] = [await handMade(), readFileSync((await packed(weft)).archive), scratch()];
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
  await holds(
    150,
    fc.asyncProperty(fc.boolean(), damage, async (isInt, changes) => {
      const [name, bytes] = isInt ? ['a.int', Buffer.from(tar)] : ['a.app.tar.zst', Buffer.from(zstd)];
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      writeFileSync(`${folder}/${name}`, isInt ? gzipSync(bytes) : bytes);
      const result = waybillInProcess(folder, 'check', name);
      await result.code;
      expect(result.err).toMatch(/^(?:waybill: a\.[^\n]+\n)?$/);
    }),
  );
});
