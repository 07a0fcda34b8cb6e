// Builds chains of libraries and launchers with gcc, installs them as the installer does, and starts them.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, relative } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { samples } from '../fuzz/budget';
import { scratch } from '../support/scratch';
import { waybillInProcess } from '../support/terminal';

const FOLDERS = ['lib', 'lib/pad', 'bin'];
const linking = fc.record({ reaches: fc.subarray(FOLDERS), isOldTag: fc.boolean(), isAbsolute: fc.boolean() });
const library = fc.record({
  folder: fc.constantFrom(...FOLDERS),
  linking,
  isLonger: fc.constantFrom(false, false, false, true),
});

const HERE = [
  '$(dirname "$0")',
  '${0%/*}',
  '$(cd "$(dirname "$0")" && pwd -P)',
  '$(readlink -f "$(dirname "$0")")',
  '$(dirname "$(readlink -f "$0")")',
  '`dirname $self`',
];
const launcher = fc.record({
  line: fc.constantFrom(
    '/bin/sh',
    '/bin/sh',
    '/bin/sh -e',
    '/usr/bin/env sh',
    '/usr/bin/env sh -e',
    '/usr/bin/env -S sh -e',
    'sh',
  ),
  here: fc.constantFrom(...HERE),
  libraryPath: fc.subarray(FOLDERS),
  changesFolder: fc.boolean(),
});

const packages = fc.record({
  libraries: fc.array(library, { maxLength: 3 }),
  program: linking,
  needsLastToo: fc.boolean(),
  launcher: fc.option(launcher, { freq: 2 }),
});

function build({ libraries, program, needsLastToo, launcher }, advice = new Map()) {
  const home = `${scratch()}/pad`;
  const manifest = {
    version: '1.0',
    name: 'pad',
    package_version: '1.0.0',
    install_scope: 'system',
    install_path: home,
    entry: 'pad',
  };
  const cwd = scratch({ 'manifest.json': JSON.stringify(manifest) });
  for (const folder of FOLDERS) mkdirSync(`${cwd}/payload/${folder}`, { recursive: true });
  const paths = libraries.map(({ folder }, index) => `payload/${folder}/libpad${index}.so.1`);
  const compile = (path, { reaches, isOldTag, isAbsolute }, source, ...args) => {
    const runPath = reaches.map((folder) =>
      isAbsolute ? `${home}/${folder}` : `$ORIGIN/${relative(dirname(`/${path}`), `/payload/${folder}`)}`,
    );
    const own =
      reaches.length > 0 ? [`-Wl,--${isOldTag ? 'disable' : 'enable'}-new-dtags,-rpath,${runPath.join(':')}`] : [];
    const flags = advice.has(path) ? [`-Wl,--disable-new-dtags,-rpath,${advice.get(path)}`] : own;
    execFileSync(
      'gcc',
      ['-o', path, '-xc', '-', '-xnone', '-Wl,--no-as-needed,--allow-shlib-undefined', ...flags, ...args],
      { cwd, input: source, stdio: 'pipe' },
    );
  };
  for (const [index, path] of [...paths.entries()].reverse()) {
    compile(
      path,
      libraries[index].linking,
      `int pad${index};`,
      '-shared',
      `-Wl,-soname,${basename(path)}`,
      ...paths.slice(index + 1, index + 2),
    );
  }
  const needed = paths.filter((_, index) => index === 0 || (needsLastToo && index === paths.length - 1));
  compile(`payload/bin/${launcher ? 'real' : 'pad'}`, program, 'int main(void) { return 0; }', ...needed);
  for (const [index, path] of paths.entries()) {
    if (libraries[index].isLonger && advice.size === 0) renameSync(`${cwd}/${path}`, `${cwd}/${path}.2`);
  }
  if (launcher) {
    const { line, here, libraryPath, changesFolder } = launcher;
    const lines = [
      `#!${line}`,
      here.includes('self') ? 'self=$(realpath "$0")' : '',
      `here="${here}"`,
      libraryPath.length > 0
        ? `export LD_LIBRARY_PATH="${libraryPath.map((folder) => `$here/../${folder}`).join(':')}"`
        : '',
      changesFolder ? 'cd "$here" && exec ./real' : 'exec "$here/real" "$@"',
    ];
    writeFileSync(`${cwd}/payload/bin/pad`, `${lines.join('\n')}\n`, { mode: 0o755 });
  }
  return { cwd, home };
}

function starts({ cwd, home }) {
  const links = scratch();
  cpSync(`${cwd}/payload`, home, { recursive: true });
  symlinkSync(`${home}/bin/pad`, `${links}/pad`);
  return spawnSync(`${links}/pad`, { cwd: '/', env: { PATH: process.env.PATH } }).status === 0;
}

test('program-start appears exactly where a generated program does not start, and its advice works', () => {
  const seen = new Set();
  for (const sample of samples(40, packages)) {
    const built = build(sample);
    const [{ findings, unchecked }] = JSON.parse(waybillInProcess(built.cwd, 'check', '--format', 'json').out).files;
    const message = findings.find(({ rule }) => rule === 'program-start')?.message ?? '';
    expect([starts(built), unchecked], `${JSON.stringify(sample)} ${message}`).toEqual([message === '', []]);
    const advice = new Map(
      Array.from(message.matchAll(/(?:Link|the same for) "(.*?)"[^']*'(.*?)'/g), ([, path, runPath]) => [
        // The second build gives a library the name that the advised link has.
        path.replace(/\.2$/, ''),
        runPath,
      ]),
    );
    if (advice.size > 0) expect(starts(build(sample, advice)), `${JSON.stringify(sample)} ${message}`).toBe(true);
    seen.add(advice.size > 0 ? 'advised' : message === '');
  }
  expect(seen.size).toBe(3);
}, 3_600_000);
