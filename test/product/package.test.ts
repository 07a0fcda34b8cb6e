import { spawnSync } from 'node:child_process';
import { existsSync, linkSync, openSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listFiles, PackageManager } from '@vscode/vsce';
import { expect, test } from 'vitest';
import { formats } from '../../server/src/formats';
import { filesIn, retyped, tlfsuite } from '../support/packages';
import { scratch } from '../support/scratch';
import { waybill } from '../support/terminal';

const inFolder = (folder, names) => names.map((name) => `${folder}/${name}`);
const flavours = formats.map(({ id }) => id);

test('the .vsix holds what it needs and nothing else, in under 2.5 MB', async () => {
  const bundles =
    'waybill html cli-start lsp-start extension language-client web-extension web-server webview node-atomic-write node-pack-packer git-program-git css rule-pages xml node-sha256 node-watch diff cron cron-words gitignore glob icons analysis-parse-javascript json5 analysis-parse-typescript signatures languages package-entries ranges spdx user-folders';
  const expected = [
    ...[
      'package.json',
      'dist/readme.md',
      'LICENSE',
      'dist/zstd.wasm',
      'media/icon.png',
      'media/walkthrough/create.md',
      'dist/THIRD-PARTY-NOTICES.txt',
    ],
    ...bundles.split(' ').map((name) => `dist/${name}.js`),
    ...inFolder('docs', [
      'rules.md',
      'configuration.md',
      'command-line.md',
      'editors.md',
      'limits.md',
      'packing.md',
      'releasing-a-package.md',
    ]),
    ...flavours.map((id) => `docs/formats/${id}.md`),
    ...[...flavours, 'config'].map((id) => `schemas/${id}.schema.json`),
    ...inFolder('media/walkthrough', ['fix.png', 'preview.png']),
    ...inFolder('syntaxes', ['language-configuration.json', 'wapp.tmLanguage.json']),
  ];
  expect((await listFiles({ packageManager: PackageManager.None, readmePath: 'dist/readme.md' })).sort()).toEqual(
    expected.sort(),
  );
  expect(statSync('waybill.vsix').size).toBeLessThan(2_500_000);
});

test('the notices cover bundled code and data', () => {
  const notices = readFileSync('dist/THIRD-PARTY-NOTICES.txt', 'utf8');
  for (const name of ['zod', 'smol-toml', 'acorn', 'vscode-languageclient', 'spdx-exceptions', 'material-symbols']) {
    expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
  }
});

test('the bundle finds the mistakes in the examples, and only there', () => {
  const { status, stdout } = spawnSync(process.execPath, ['dist/waybill.js', 'check', 'examples', '--format', 'json'], {
    encoding: 'utf8',
  });
  const { files } = JSON.parse(stdout);
  expect([status, files.length]).toEqual([1, 12]);
  expect(files.filter(({ path, findings }) => path.includes('/mistakes/') !== findings.length > 0)).toEqual([]);
});

test.each([
  ['on a CI service', { CI: 'true' }, false],
  ['with FORCE_COLOR=0', { FORCE_COLOR: '0' }, false],
  ['with FORCE_COLOR=1', { FORCE_COLOR: '1' }, true],
])('output to a pipe has colour only when asked for: %s', (_title, env, isColoured) => {
  const { stdout } = spawnSync(process.execPath, ['dist/waybill.js', 'check', 'examples'], { encoding: 'utf8', env });
  expect([stdout.includes('Checked 12 manifests'), stdout.includes('\x1b[')]).toEqual([true, isColoured]);
});

test('15 MB of padding is checked within 256 MB of heap', () => {
  const folder = scratch(filesIn('a', retyped(tlfsuite, '{', `{${' '.repeat(15e6)}`)));
  const { stdout } = spawnSync(process.execPath, ['--max-old-space-size=256', 'dist/waybill.js', 'check', folder], {
    encoding: 'utf8',
    env: {},
  });
  expect(stdout).toBe('Checked 1 manifest: no problems.\n');
});

test.skipIf(process.platform === 'win32').each([
  ['one name', []],
  ['a hard link', ['copy']],
])('a file with %s is left whole when its fix cannot be written', (_title, links) => {
  // It fills the one block that the shell allows below, and its fix is two characters longer.
  const text = JSON.stringify({ id: 'a', name: 'A', description: 'A', version: '1.0', actions: [] }).padEnd(511) + '\n';
  const folder = scratch({ 'tlfsuite.json': text });
  for (const name of links) linkSync(join(folder, 'tlfsuite.json'), join(folder, name));
  const command = ['-c', 'ulimit -f 1; exec "$@"', 'sh', process.execPath, 'dist/waybill.js', 'check', '--fix', folder];
  expect(spawnSync('sh', command, { encoding: 'utf8' }).stderr).toMatch(/would be larger.*is not fixed/);
  expect([readFileSync(join(folder, 'tlfsuite.json'), 'utf8'), readdirSync(folder)]).toEqual([
    text,
    [...links, 'tlfsuite.json'],
  ]);
});

test('every link in the manual leads to a file, and to a heading in it', () => {
  const pages = ['README.md', 'CONTRIBUTING.md', ...inFolder('docs', readdirSync('docs', { recursive: true }))].filter(
    (path) => path.endsWith('.md'),
  );
  const headings = (path) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title]) => title.toLowerCase().replaceAll(' ', '-'));
  const broken = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(
      ([link, file, heading]) => {
        const target = file ? join(dirname(page), file) : page;
        return existsSync(target) && (!heading || headings(target).includes(heading)) ? [] : `${page}: ${link}`;
      },
    ),
  );
  expect(broken).toEqual([]);
});

const FULL_DISK = '/dev/full';

test
  .skipIf(!existsSync(FULL_DISK))
  .each([
    ['check', 'examples'],
    ['check', 'examples', '--format', 'sarif'],
    ['preview', 'examples/weft-metronome'],
    ['schema', 'int'],
    ['--help'],
    ['--version'],
  ])('a report that cannot be written is one line and exit code 2: %s', (...args) => {
  const { status, stderr } = spawnSync(process.execPath, ['dist/waybill.js', ...args], {
    encoding: 'utf8',
    stdio: ['ignore', openSync(FULL_DISK, 'w'), 'pipe'],
  });
  expect([status, stderr]).toEqual([2, 'waybill: standard output is on a full disk.\n']);
});

test('the problem matcher takes every finding of a report', () => {
  const [{ pattern }] = JSON.parse(readFileSync('package.json', 'utf8')).contributes.problemMatchers;
  const { out } = waybill(process.cwd(), 'check', 'examples');
  const matched = Array.from(
    out.matchAll(new RegExp(pattern.regexp, 'gm')),
    (match) => `${match[pattern.file]} ${match[pattern.code]}`,
  );
  const { files } = JSON.parse(waybill(process.cwd(), 'check', 'examples', '--format', 'json').out);
  expect(matched).toEqual(files.flatMap(({ path, findings }) => findings.map(({ rule }) => `${path} ${rule}`)));
});

test('no npm script has shell syntax that cmd.exe lacks', () => {
  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  const isPosixOnly = (script) => /[$`%]/.test(script) || /['*;]|(?:^|&& )\w+=/.test(script.replace(/"[^"]*"/g, ''));
  expect(Object.values(scripts).filter(isPosixOnly)).toEqual([]);
});
