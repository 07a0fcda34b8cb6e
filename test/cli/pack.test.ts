import { generateKeyPairSync } from 'node:crypto';
import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { describe, expect, test } from 'vitest';
// What pack selects and refuses. The archives themselves are opened by real tools in test/tools.
import { app, archbase, filesIn, int, tlfsuite, vary, weft } from '../support/packages';
import { scratch } from '../support/scratch';
import { withLinks } from '../support/system';
import { waybill, waybillInProcess } from '../support/terminal';

const PEM = generateKeyPairSync('ed25519').privateKey.export({ format: 'pem', type: 'pkcs8' });

const KEY = '7a'.repeat(32);
const laid = (pkg, files) => `${scratch(filesIn('pkg', vary(pkg, {}, files)))}/pkg`;
const listed = (folder, ...args) =>
  waybill(folder, 'pack', '--list', ...args)
    .out.trim()
    .split('\n');

async function packed(terminal, ...args) {
  const out = scratch();
  const result = waybill(terminal, 'pack', '--out', out, ...args);
  return { code: await result.code, err: result.err, written: readdirSync(out) };
}

test('the layout ships whatever git ignores, and the rest is named in one line', () => {
  const folder = laid(weft, {
    '.gitignore': 'ui\n',
    '.env': 'A=1',
    'ui/.git/HEAD': '',
    'ui/.env.example': '',
    'signature.sig': '',
  });
  const { out, err } = waybill(folder, 'pack', '--list');
  expect(out).toBe('app.wasm\nui/.env.example\nui/index.html\nwapp.toml\n');
  expect(err).toMatch(/^Left out: \.env, \.gitignore, .*signature\.sig, ui\/\.git$/m);
});

test('--include adds, but never .git, an old signature or an archive of its own', () => {
  const files = {
    '.git/HEAD': '',
    'signature.sig': '',
    [`${weft.data.package.id}.app.tar.zst`]: '',
    'docs/a/b.md': '',
    'docs/c.txt': '',
  };
  const folder = laid(weft, files);
  expect(listed(folder, '--include', '**').filter((path) => path in files)).toEqual(['docs/a/b.md', 'docs/c.txt']);
  expect(listed(folder, '--include', 'docs/**/*.md').filter((path) => path in files)).toEqual(['docs/a/b.md']);
  expect(waybill(folder, 'pack', '--list', '--include', '../*').err).toContain('"../*" matches nothing');
});

test.each([
  ['ui/.env.local', 'TOKEN=hunter2'],
  ['ui/id', `${PEM}hunter2`],
  ['ui/a.asc', `\uFEFF\n${PEM}hunter2`],
])('the secret %s stops it, unless that very path is included', async (path, text) => {
  const folder = laid(weft, { [path]: text });
  const refused = await packed(folder, '--include', 'ui/*');
  expect(refused).toMatchObject({ code: 1, written: [], err: expect.stringContaining(path) });
  expect(refused.err).toContain('name this very path in "pack.include"');
  expect(refused.err).not.toContain('hunter2');
  expect((await packed(folder, '--include', `./${path}`)).code).toBe(0);
});

test('the key that signs never ships, and is never shown', async () => {
  const folder = laid(weft, { 'ui/mine': KEY });
  expect(await packed(folder, '--sign', 'ui/mine', '--include', 'ui/mine')).toMatchObject({ code: 1, written: [] });
  expect(await packed(folder, '--sign', KEY)).toMatchObject({ code: 2, err: expect.not.stringContaining(KEY) });
});

withLinks.each([
  ['../../outside', 'leaves the package'],
  ['nowhere', 'dangles or loops'],
  ['link', 'dangles or loops'],
  ['..', 'a folder that holds it'],
  ['../.env', 'secret settings'],
  ['../.git/HEAD', 'into .git'],
])('a link to %s stops it', async (target, reason) => {
  const folder = laid(weft, { '.env': '', '.git/HEAD': '' });
  writeFileSync(`${folder}/../outside`, '');
  symlinkSync(target, `${folder}/ui/link`);
  expect(await packed(folder)).toMatchObject({ code: 1, written: [], err: expect.stringContaining(reason) });
});

test.each([
  [vary(int, { '/install_path': '/usr' }), 'install-path-shared'],
  [vary(int, { '/package_version': '1/../../x' }), 'cannot be the name of an archive'],
  [
    {
      ...int,
      files: { ...Object.fromEntries(Object.entries(int.files).filter(([path]) => !path.startsWith('payload/'))) },
    },
    'payload must be a folder',
  ],
])('a package at fault stops it: %#', async (pkg, said) => {
  expect(await packed(laid(pkg))).toMatchObject({ code: 1, written: [], err: expect.stringContaining(said) });
});

test("a file over the host's limit is refused before it is read", async () => {
  const folder = laid(int, { 'payload/large': '' });
  truncateSync(`${folder}/payload/large`, 1e9 + 1);
  expect(await packed(folder)).toMatchObject({ code: 1, err: expect.stringContaining('the host takes 1000000000') });
});

test.each([
  [archbase, 'bundler'],
  [app, 'git tag'],
  [tlfsuite, 'Tauri build'],
])('a flavour without an archive says how it ships: %#', async (pkg, how) => {
  expect(await packed(laid(pkg))).toMatchObject({ code: 2, err: expect.stringContaining(how) });
});

test.each([
  ['an interrupt', 'interrupted', (_, controller) => controller.abort()],
  ['a file that grows', 'changed while it was packed', (file) => appendFileSync(file, 'x')],
  [
    'a file that is rewritten',
    'changed while it was packed',
    (file) => writeFileSync(file, 'b'.repeat(4e6), { flag: 'r+' }),
  ],
])('%s leaves the last archive as it was', async (_, said, disturb) => {
  const [cwd, out] = [laid(weft, { 'ui/large': 'a'.repeat(4e6) }), scratch()];
  await waybill(cwd, 'pack', '--out', out).code;
  const contents = () => readdirSync(out).map((name) => [name, readFileSync(`${out}/${name}`)]);
  const [before, controller] = [contents(), new AbortController()];

  let isDisturbed = false;
  const progress = (line) => {
    if (isDisturbed || !/^Packing… 6\d%/.test(line())) return;
    isDisturbed = true;
    disturb(`${cwd}/ui/large`, controller);
  };
  const result = waybillInProcess(
    { cwd, progress, interruptible: (work) => work(controller.signal) },
    'pack',
    '--out',
    out,
  );
  expect([await result.code, result.err, contents()]).toEqual([2, expect.stringContaining(said), before]);
});

withLinks('what systems and editors drop is left out and named, unless that very path is included', () => {
  const names = ['.DS_Store', '._a', 'Thumbs.db', 'a~', '.a.swp', '#a#', '.svn/entries'];
  const folder = laid(weft, Object.fromEntries(names.map((name) => [`ui/${name}`, ''])));
  symlinkSync('kim@host.1', `${folder}/ui/.#a`);
  const { code, out, err } = waybill(folder, 'pack', '--list', '--include', 'ui/*', '--include', 'ui/a~');
  expect([code, out]).toEqual([0, 'app.wasm\nui/a~\nui/index.html\nwapp.toml\n']);
  expect(err).toContain('ui/#a#, ui/.#a, ui/.DS_Store, ui/._a, ui/.a.swp, ui/.svn, ui/Thumbs.db');
});

test('the config adds and takes away, and --include counts over it', async () => {
  const config = JSON.stringify({ pack: { include: ['LICENSE', '!**/*.map'] } });
  const folder = laid(weft, { LICENSE: '', 'ui/a.map': '', 'ui/b.map': '', 'waybill.config.json': config });
  expect(listed(folder, '--include', 'ui/b.map')).toEqual([
    'LICENSE',
    'app.wasm',
    'ui/b.map',
    'ui/index.html',
    'wapp.toml',
  ]);
  expect(await packed(folder, '--include', '!ui')).toMatchObject({
    code: 1,
    err: expect.stringContaining('ui/index.html is needed by the manifest, and is left out.'),
  });
});

test('the folder that the archive goes to does not ship', () => {
  expect(listed(laid(weft, { 'ui/dist/old.zip': '' }), '--out', 'ui/dist')).not.toContain('ui/dist/old.zip');
});

test.each([
  ['ui/late.txt', `${' '.repeat(300_000)}x${PEM}`, 'ui/late.txt is a private key'],
  [
    'ui/model.bin',
    `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 1\n`,
    'is a Git LFS pointer',
  ],
  ['ui/notes.txt', `The key: ${KEY.toUpperCase()}`, 'ui/notes.txt holds the key that signs'],
  ['ui/a\x85', '', 'has a control character in its name'],
])('%j stops it', async (path, text, said) => {
  const key = `${scratch({ key: KEY })}/key`;
  expect(await packed(laid(weft, { [path]: text }), '--sign', key)).toMatchObject({
    code: 1,
    written: [],
    err: expect.stringContaining(said),
  });
});

test.runIf(process.platform === 'linux')('a name that is not UTF-8 stops it', async () => {
  const folder = laid(weft);
  writeFileSync(Buffer.from(`${folder}/ui/caf\xe9`, 'latin1'), '');
  expect(await packed(folder)).toMatchObject({ code: 1, err: expect.stringContaining('has a name that is not UTF-8') });
});

test('an unfinished archive is removed, unless its process still runs', async () => {
  const [dead, alive] = [2 ** 22 + 1, process.pid].map((id) => `.${id}.${'a'.repeat(36)}.waybill-part`);
  const out = scratch({ [dead]: '', [alive]: '' });
  await waybill(laid(weft), 'pack', '--out', out).code;
  expect(readdirSync(out).sort()).toEqual([alive, `${weft.data.package.id}.app.tar.zst`]);
});

test.each([
  [
    'keys/weft-sign.pub',
    {},
    2,
    'keys/weft-sign.pub is a public key. Sign with its private half, such as weft-sign.key.',
  ],
  ['keys', {}, 2, 'keys is a folder.'],
  ['keys/weft-sign.key', { 'ui/a.bin': Buffer.alloc(32, 0x7b) }, 1, 'ui/a.bin holds the key that signs'],
])('signing with %s is refused: %#', async (key, files, code, message) => {
  const folder = scratch({
    ...filesIn('a', vary(weft, {}, files)),
    'keys/weft-sign.key': '7b'.repeat(32),
    'keys/weft-sign.pub': '7c'.repeat(32),
  });
  const result = waybill(folder, 'pack', 'a', '--sign', key);
  expect([await result.code, result.err]).toEqual([code, expect.stringContaining(message)]);
});

test("keygen refuses a package of any flavour, but not another product's folder", () => {
  const folder = scratch({ ...filesIn('app', app), 'site/manifest.json': '{"manifest_version": 3}' });
  expect(['app/keys', 'site'].map((each) => waybill(folder, 'keygen', each).code)).toEqual([2, 0]);
});

test('keygen keeps the secret half out of a work tree', () => {
  const folder = scratch({ '.git/HEAD': '', '.gitignore': 'dist' });
  expect(waybill(folder, 'keygen', '.').out).toContain('Added a line to .gitignore');
  expect(readFileSync(`${folder}/.gitignore`, 'utf8')).toBe('dist\n/weft-sign.key\n');
});

describe('several packages', () => {
  const repository = (more) =>
    scratch({ ...filesIn('a', int), ...filesIn('b', weft), ...filesIn('c', app), key: '07'.repeat(32), ...more });

  test('are each packed, with the key of their kind, and one without an archive is named', () => {
    const cwd = repository();
    const { code, out, err } = waybill(cwd, 'pack', 'a', 'b', 'c', '--out', 'dist', '--sign', 'key');
    expect([code, readdirSync(`${cwd}/dist`).length]).toEqual([0, 2]);
    expect(out).toMatch(/\.int \(.*, not signed\)[^]*\.zst \(.*, signed\)/);
    expect(err).toContain('c/manifest.json is passed over. There is no archive to pack.');
  });

  test.each([
    [{ 'b/ui/late.txt': ' '.repeat(100_000) + PEM }, 'ui/late.txt is a private key'],
    [{ 'b/ui/.env': '' }, 'b/wapp.toml: ui/.env is a file of secret settings'],
  ])('are all left unpacked where one is refused: %#', (files, message) => {
    const cwd = repository(files);
    expect(waybill(cwd, 'pack', 'a', 'b', '--out', 'dist')).toMatchObject({
      code: 1,
      err: expect.stringContaining(message),
    });
    expect(existsSync(`${cwd}/dist`)).toBe(false);
  });
});

test.each([
  ['org.example.bell', 'Before the first release, replace this example id with your own: org.example.bell\n'],
  ['net.sample.bell', ''],
])('packing names an example id: %s', (id, remark) => {
  const { code, err } = waybill(
    scratch(filesIn('.', vary(weft, { '/package/id': id }, { 'app.wat': undefined }))),
    'pack',
  );
  expect([code, /^Before.*\n/m.exec(err)?.[0] ?? '']).toEqual([0, remark]);
});
