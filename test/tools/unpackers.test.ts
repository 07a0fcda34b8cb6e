// Makes archives with GNU tar, bsdtar, gzip and zstd, damages some, and holds what Waybill reads against what they unpack.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openArchive } from '../../server/src/node/pack/open-archive';
import { samples } from '../fuzz/budget';
import { filesIn, int, weft } from '../support/packages';
import { scratch } from '../support/scratch';
import { waybill } from '../support/terminal';

const sh = (cwd, command) => spawnSync('bash', ['-ec', `set -o pipefail; ${command}`], { cwd, encoding: 'utf8' });

const TARS = [
  ...['v7', 'ustar', 'gnu', 'oldgnu', 'pax'].map((format) => `tar --format=${format}`),
  'tar --format=gnu -S',
  'tar --format=pax -S',
  ...['v7', 'ustar', 'gnutar', 'pax'].map((format) => `bsdtar --format=${format}`),
];
const archives = fc.record({
  tar: fc.constantFrom(...TARS),
  compress: fc.constantFrom('gzip', 'gzip -1', 'zstd', 'zstd --long', 'zstd --no-check', 'zstd -19'),
  names: fc.uniqueArray(
    fc.constantFrom('a', 'b c', 'é', 'd/e', `${'f'.repeat(70)}/${'g'.repeat(70)}`, 'h'.repeat(120)),
    { minLength: 1 },
  ),
  size: fc.oneof(fc.constantFrom(0, 511, 512, 513), fc.nat(400_000)),
  holes: fc.nat(7),
  after: fc.constantFrom('', '', 'head -c 3000 /dev/zero', 'tar -cf - late'),
  damage: fc.constantFrom('none', 'none', 'none', 'cut', 'flip'),
  place: fc.double({ min: 0.3, max: 0.999, noNaN: true }),
});

test('an archive is read as the tools unpack it, and refused where they refuse it', async () => {
  const seen = new Set();
  for (const sample of samples(40, archives)) {
    const { tar, compress, names, size, holes, after, damage, place } = sample;
    const [format, tool] = compress.startsWith('gzip') ? [int.format, 'gzip'] : [weft.format, 'zstd'];
    const files = Object.fromEntries(names.map((name) => [`top/${name}`, Buffer.alloc(size, name)]));
    const cwd = scratch({ ...files, [`top/${format.fileName}`]: '{}', late: 'late', 'out/.keep': '' });
    const punch = `for n in $(seq ${holes}); do printf x | dd of=top/sparse bs=64K seek=$((2 * n)) conv=notrunc; done`;
    // The old formats refuse a long name.
    if (sh(cwd, `${punch}; (${tar} -cf - top; ${after}) | ${compress} > archive`).status !== 0) continue;
    const bytes = readFileSync(`${cwd}/archive`);
    const at = Math.floor(bytes.length * place);
    if (damage === 'flip' && !compress.includes('no-check')) bytes[at] ^= 0x10;
    writeFileSync(`${cwd}/archive`, damage === 'cut' ? bytes.subarray(0, at) : bytes);
    const isSound = sh(cwd, `${tool} -dc < archive > plain && tar -xf plain -C out`).status === 0;
    seen.add(isSound);
    if (!isSound) {
      // In a process of its own, since the decoder never frees the window of a damaged stream.
      const name = `a${format.shipping.ending}`;
      renameSync(`${cwd}/archive`, `${cwd}/${name}`);
      expect(waybill(cwd, 'check', name), JSON.stringify(sample)).toMatchObject({
        code: 2,
        err: expect.not.stringContaining('has no'),
      });
      rmSync(cwd, { recursive: true });
      continue;
    }
    const opened = await openArchive(`${cwd}/archive`, format, format.shipping).catch((error) => error.message);
    const unpacked = readdirSync(`${cwd}/out`, { recursive: true }).filter(
      (name) => name !== '.keep' && statSync(`${cwd}/out/${name}`).isFile(),
    );
    const digests = unpacked.map((name) => [
      `${cwd}/archive/${name}`,
      createHash('sha256')
        .update(readFileSync(`${cwd}/out/${name}`))
        .digest('hex'),
    ]);
    expect(opened.digests ?? opened, JSON.stringify(sample)).toEqual(new Map(digests));
    rmSync(cwd, { recursive: true });
  }
  expect(seen.size).toBe(2);
}, 3_600_000);

function checking(pkg, name, command) {
  const cwd = scratch(filesIn(pkg === weft ? weft.data.package.id : '.', pkg));
  expect(
    sh(cwd, `(${command}) > /tmp/$$.archive; mv /tmp/$$.archive ${name}`.replaceAll('/tmp', scratch())).stderr,
  ).toBe('');
  const { code, out } = waybill(cwd, 'check', name, '--format', 'json');
  const messages = out ? JSON.parse(out).files[0].findings.map(({ message }) => message) : [];
  return code === 2 ? 'refused' : messages.filter((message) => !message.includes('is not signed')).join('\n');
}

const [ALL, ID] = ['manifest.json payload scripts services', weft.data.package.id];

test.each([
  [int, 'a.int', 'tar -czf - .', /^The installer refuses the entry "\.\/"/],
  [int, 'A.INT', `tar -cf - ${ALL} | gzip; head -c 3000 /dev/zero`, /^$/],
  [
    int,
    'a.int',
    'tar -cf - manifest.json scripts services | head -c -1024 | gzip; tar -czf - payload',
    /has no folder "payload"/,
  ],
  [int, 'a.int', `ln -s ../scripts payload/a; tar -czf - ${ALL}`, /^"payload\/a" is a link, of which/],
  [
    int,
    'a.int',
    `sed -i 's/"system"/"user"/' manifest.json; tar --mode=555 -czf - ${ALL}`,
    /may not write to "payload\/"/,
  ],
  [weft, `${ID}.app.tar.zst`, `tar -cf - ./${ID} | zstd --long`, /^$/],
  [weft, `${ID}.app.tar.zst`, `tar -cf - ${ID} | zstd --long=28`, /^refused$/],
  [
    weft,
    `${ID}.app.tar.zst`,
    `ln -s index.html ${ID}/ui/a; tar -cf - ${ID} | zstd`,
    /^The development version of WEFT refuses an archive with a link/,
  ],
  [
    weft,
    `${ID}.app.tar.zst`,
    `ln -s ../.. ${ID}/ui/a; tar -cf - ${ID} | zstd`,
    /is a link that leads out of the package/,
  ],
])('an archive gets the verdict of its host: %#', (pkg, name, command, verdict) => {
  expect(checking(pkg, name, command)).toMatch(verdict);
});

test("Waybill's own archives have Zstandard's checksum, and name Unix in gzip's header", () => {
  const cwd = scratch({ ...filesIn('a', weft), ...filesIn('b', int) });
  for (const folder of ['a', 'b']) waybill(cwd, 'pack', folder);
  expect(sh(cwd, 'zstd -t *.zst && zstd -lv *.zst && od -An -tx1 -j9 -N1 *.int').stdout).toMatch(/XXH64[^]* 03\n$/);
});
