import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { relative } from '../../server/src/base/paths';
import { runToEnd } from '../../server/src/engine/steps';
import { nodeFileSystem } from '../../server/src/node/file-system';
import { PackageFolder } from '../../server/src/workspace/package-folder';
import { Workspace } from '../../server/src/workspace/workspace';
import { holds } from '../fuzz/budget';
import { archbase, filesIn, int, otherApp, tlfsuite, vary, weft } from '../support/packages';
import { scratch } from '../support/scratch';
import { waybill } from '../support/terminal';

const FILES = ['a.js', 'a.log', 'sub/a.js', 'sub/dist/a.js', 'sub/dist/a.log', 'sub/dist/deep/a.js', 'dist/a.js'];
const PATTERNS = [
  'dist/',
  'dist',
  '/dist',
  'dist/*',
  'dist/**',
  '*.log',
  '*.js',
  '*',
  '*/',
  'sub/dist',
  'deep/',
  '**/deep',
];
const ignoreFile = fc
  .array(fc.tuple(fc.constantFrom('', '', '!'), fc.constantFrom(...PATTERNS)), { maxLength: 3 })
  .map((lines) => lines.map((line) => line.join('')).join('\n'));

function filesOf(folder) {
  const workspace = new Workspace({ formats: [], local: nodeFileSystem });
  return new PackageFolder(workspace, folder);
}

test('a file is ignored exactly where git check-ignore says', () => {
  const property = fc.property(ignoreFile, ignoreFile, ignoreFile, (top, middle, inner) => {
    const folder = scratch({
      ...Object.fromEntries(FILES.map((path) => [path, ''])),
      '.gitignore': top,
      'sub/.gitignore': middle,
      'sub/dist/.gitignore': inner,
    });
    execFileSync('git', ['init', '-q'], { cwd: folder });
    const ignored = spawnSync('git', ['check-ignore', ...FILES], { cwd: folder, encoding: 'utf8' }).stdout.split('\n');
    const files = filesOf(folder);
    const walked = runToEnd(files.walk('tracked')).map(({ path }) => relative(folder, path));
    expect(FILES.filter((path) => files.isLeftOutByGit(`${folder}/${path}`))).toEqual(ignored.filter(Boolean));
    expect(FILES.filter((path) => !walked.includes(path))).toEqual(ignored.filter(Boolean));
  });
  holds(400, property);
});

test('a file that was added by force is in the repository', () => {
  const folder = scratch({ '.gitignore': '*.js', 'a.js': '', 'b.js': '' });
  for (const args of [
    ['init', '-q'],
    ['add', '-f', 'a.js'],
  ]) {
    execFileSync('git', args, { cwd: folder });
  }
  expect(['a.js', 'b.js'].map((name) => filesOf(folder).isLeftOutByGit(`${folder}/${name}`))).toEqual([false, true]);
});

const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=A', '-c', 'user.email=a@example.org', ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  });

test('an ignored file is left out exactly where git ls-files lacks it, in every kind of index', () => {
  const names = ['api.js', 'lib/api.js', 'lib/api.json', 'é/api.js', `${'long/'.repeat(40)}api.js`];
  const filler = Array.from({ length: 140 }, (_, index) => `many/${index}`);
  const some = fc.subarray([...names, 'many']);
  const repositories = fc.record({
    version: fc.constantFrom('2', '3', '4'),
    hash: fc.constantFrom('sha1', 'sha256'),
    isSplit: fc.boolean(),
    first: some,
    removed: some,
    intended: some,
  });
  const property = fc.property(repositories, ({ version, hash, isSplit, first, removed, intended }) => {
    const folder = scratch({
      ...Object.fromEntries([...names, ...filler].map((name) => [name, ''])),
      '.gitignore': '*',
    });
    git(folder, 'init', '-q', `--object-format=${hash}`);
    git(folder, 'config', 'splitIndex.maxPercentChange', '100');
    git(folder, 'add', '-f', '.gitignore', ...first);
    git(folder, 'update-index', '--index-version', version, ...(isSplit ? ['--split-index'] : []));
    git(folder, 'rm', '-rq', '--cached', '--ignore-unmatch', 'none', ...removed);
    git(folder, 'add', '-f', '--intent-to-add', '.gitignore', ...intended);
    const tracked = git(folder, 'ls-files', '-z').split('\0');
    const [all, files] = [[...names, ...filler], filesOf(folder)];
    expect(all.map((name) => files.isLeftOutByGit(`${folder}/${name}`))).toEqual(
      all.map((name) => !tracked.includes(name)),
    );
  });
  holds(80, property);
});

test('--tracked takes a PATH beside the current folder', () => {
  const folder = scratch({ ...filesIn('a', tlfsuite), ...filesIn('b', vary(weft, { '/package/version': '1' })) });
  git(folder, 'init', '-q');
  git(folder, 'add', '.');
  expect(waybill({ cwd: `${folder}/a`, env: process.env }, 'check', '--tracked', '../b')).toMatchObject({
    code: 1,
    out: expect.stringContaining('[semver]'),
  });
});

test.each(['', 'trees/'])('a worktree in a folder that ignores %j is checked by itself', (ignored) => {
  const user = otherApp('user', { '/activationEvents': ['onCommand:reading.add'] });
  const folder = scratch({ ...filesIn('app', archbase), ...filesIn('user', user), '.gitignore': ignored });
  for (const args of [
    ['init', '-q'],
    ['add', '.'],
    ['commit', '-qm', 'All'],
    ['worktree', 'add', '-q', 'trees/next'],
  ]) {
    git(folder, ...args);
  }
  expect([waybill(folder, 'check').out, waybill(folder, 'check', 'trees/next/user').out]).toEqual([
    `Checked ${ignored ? 2 : 4} manifests: no problems.\n`,
    'Checked 1 manifest: no problems.\n',
  ]);
  git(`${folder}/trees/next`, 'rm', '-rq', 'app');
  expect(waybill(folder, 'check', 'trees/next/user').out).toContain('[unknown-command]');
});

test("a starter's scripts stay LF in a checkout with core.autocrlf", () => {
  const [folder, clone] = [scratch(), scratch()];
  waybill(folder, 'init', 'int', 'app', '--kind', 'service');
  for (const args of [
    ['init', '-q'],
    ['add', '.'],
    ['commit', '-qm', 'All'],
    ['clone', '-qc', 'core.autocrlf=true', '.', clone],
  ]) {
    git(folder, ...args);
  }
  const hasReturn = (name) => readFileSync(`${clone}/app/${name}`, 'utf8').includes('\r');
  expect(['manifest.json', 'payload/bin/app', 'services/app.service'].map(hasReturn)).toEqual([true, false, false]);
});

test('diff reads a revision in place, follows a moved package, and changes nothing', () => {
  const folder = scratch({ ...filesIn('old', weft), ...filesIn('gone', int), '.gitignore': '*.wasm' });
  for (const args of [
    ['init', '-q'],
    ['add', '.'],
    ['commit', '-qm', 'All'],
    ['tag', 'v1'],
    ['mv', 'old', 'new'],
    ['rm', '-rq', 'gone'],
  ]) {
    git(folder, ...args);
  }
  const index = readFileSync(`${folder}/.git/index`);
  const diff = (base) => waybill({ cwd: folder, env: process.env }, 'diff', base, '--format', 'json');
  expect(JSON.parse(diff('v1').out).packages).toMatchObject([
    { path: 'new/wapp.toml', needs: 'none', uncompared: ['What git ignores is not compared: app.wasm.'] },
    { path: 'gone/manifest.json', needs: 'major', to: null },
  ]);
  expect(readFileSync(`${folder}/.git/index`)).toEqual(index);
  expect(diff('v9')).toMatchObject({
    code: 2,
    err: expect.stringContaining('"v9" is no folder, no archive and no git revision'),
  });
});

test('diff finds the changed files among more than git is asked for at once', () => {
  const names = Array.from({ length: 600 }, (_, index) => `payload/${index}.txt`);
  const files = Object.fromEntries(
    names.map((name, index) => [name, '\n'.repeat(index % 3) + (index % 7 ? name : '')]),
  );
  const folder = scratch({ ...filesIn('.', int), ...files });
  for (const args of [
    ['init', '-q'],
    ['add', '.'],
    ['commit', '-qm', 'All'],
  ]) {
    git(folder, ...args);
  }
  for (const name of [names[1], names[599]]) writeFileSync(`${folder}/${name}`, files[name].toUpperCase());
  expect(waybill({ cwd: folder, env: process.env }, 'diff', 'HEAD').out).toContain(
    'patch  2 files are changed: payload/1.txt, payload/599.txt.\n',
  );
});
