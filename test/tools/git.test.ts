import { execFileSync, spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { relative } from '../../server/src/base/paths';
import { runToEnd } from '../../server/src/engine/steps';
import { nodeFileSystem } from '../../server/src/node/file-system';
import { PackageFolder } from '../../server/src/workspace/package-folder';
import { Workspace } from '../../server/src/workspace/workspace';
import { holds } from '../fuzz/budget';
import { scratch } from '../support/scratch';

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
