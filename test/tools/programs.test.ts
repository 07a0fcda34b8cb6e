// Holds what Waybill says of programs against gcc's output, readelf and the system's loader.
import { execFileSync, spawnSync } from 'node:child_process';
import {
  chmodSync,
  closeSync,
  mkdirSync,
  openSync,
  readdirSync,
  readSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readElf } from '../../server/src/formats/int/elf';
import { scratch } from '../support/scratch';

const waybill = (cwd, ...args) =>
  spawnSync(process.execPath, [resolve('dist/waybill.js'), ...args], { cwd, encoding: 'utf8' });

function elfAt(path) {
  const file = openSync(path);
  try {
    return readElf((length, from) => {
      const bytes = Buffer.alloc(length);
      return bytes.subarray(0, readSync(file, bytes, 0, length, from));
    });
  } finally {
    closeSync(file);
  }
}

test('the ELF reader agrees with readelf on /usr/bin', () => {
  const paths = readdirSync('/usr/bin', { withFileTypes: true }).flatMap((entry) =>
    entry.isFile() ? `/usr/bin/${entry.name}` : [],
  );
  const programs = paths.flatMap((path) => {
    const { status, stdout } = spawnSync('readelf', ['-dVW', path], {
      encoding: 'utf8',
      env: { ...process.env, LC_ALL: 'C' },
    });
    return status === 0 ? [[path, stdout]] : [];
  });
  expect(programs.length).toBeGreaterThan(100);
  for (const [path, listing] of programs) {
    const valuesOf = (tag) =>
      Array.from(listing.matchAll(new RegExp(`\\(${tag}\\).*?\\[(.*)\\]`, 'g')), (match) => match[1]);
    const [runPath, inheritedPath = []] = ['RUNPATH', 'RPATH'].map((tag) => valuesOf(tag)[0]?.split(':'));
    expect(elfAt(path), path).toMatchObject({
      needed: valuesOf('NEEDED'),
      soname: valuesOf('SONAME')[0],
      runPath,
      inheritedPath: runPath ? [] : inheritedPath,
      versions: Array.from(listing.matchAll(/Name: (\S+) +Flags/g), (match) => match[1]),
    });
  }
});

const layouts = fc.record({
  place: fc.constantFrom('bin/real', 'libexec/real', 'lib/pad/real'),
  libraries: fc.constantFrom('lib', 'lib/pad', 'bin'),
  runPath: fc.constantFrom('none', 'from the program', 'from the program', 'installed', 'of the build'),
  isOldTag: fc.boolean(),
  entry: fc.constantFrom('the program', 'a link', 'a launcher', 'a launcher with CRLF', 'a link to a launcher'),
});

/** A package whose program starts in its own folder, and the folder that it installs to. */
function build({ place, libraries, runPath, isOldTag, entry }) {
  const installed = `${scratch()}/pad`;
  const manifest = {
    version: '1.0',
    name: 'pad',
    package_version: '1.0.0',
    install_scope: 'system',
    install_path: installed,
    entry: 'pad',
  };
  const cwd = scratch({
    'manifest.json': JSON.stringify(manifest),
    'pad.c': 'int pad(void) { return 0; }',
    'main.c': 'int pad(void); int main(void) { return pad(); }',
  });
  const at = (path) => (mkdirSync(dirname(`${cwd}/payload/${path}`), { recursive: true }), `${cwd}/payload/${path}`);
  const program = at(entry === 'the program' ? 'bin/pad' : place);
  const library = at(`${libraries}/libpad.so.1`);
  const folder = {
    'from the program': `$ORIGIN/${relative(dirname(program), dirname(library))}`,
    installed: `${installed}/${libraries}`,
    'of the build': dirname(library),
  }[runPath];
  const flags = folder ? [`-Wl,-rpath,${folder}`, `-Wl,--${isOldTag ? 'disable' : 'enable'}-new-dtags`] : [];
  execFileSync('gcc', ['-shared', '-fPIC', '-Wl,-soname,libpad.so.1', '-o', library, 'pad.c'], { cwd });
  execFileSync('gcc', ['-o', program, 'main.c', library, ...flags], { cwd });

  const writeLauncher = (path, lineEnd) => {
    const [toLibrary, toProgram] = [dirname(library), program].map((each) => `$here/${relative(dirname(path), each)}`);
    const lines = [
      '#!/bin/sh',
      'here=$(dirname "$(readlink -f "$0")")',
      `LD_LIBRARY_PATH="${toLibrary}" exec "${toProgram}"`,
      '',
    ];
    writeFileSync(path, lines.join(lineEnd), { mode: 0o755 });
  };
  if (entry === 'a link') symlinkSync(relative(dirname(at('bin/pad')), program), at('bin/pad'));
  else if (entry === 'a link to a launcher') {
    writeLauncher(at('share/pad/run'), '\n');
    symlinkSync('../share/pad/run', at('bin/pad'));
  } else if (entry !== 'the program') writeLauncher(at('bin/pad'), entry.endsWith('CRLF') ? '\r\n' : '\n');
  return { cwd, installed };
}

/** As the installer does, and without the folder that it was built in. */
function startsOnceInstalled({ cwd, installed }) {
  const out = scratch();
  expect(waybill(cwd, 'pack', '--out', out).status).toBe(0);
  rmSync(`${cwd}/payload`, { recursive: true });
  mkdirSync(installed);
  execFileSync('tar', ['xzf', `${out}/pad-1.0.0.int`, '--strip-components=1', 'payload'], { cwd: installed });
  chmodSync(`${installed}/bin/pad`, 0o755);
  symlinkSync(`${installed}/bin/pad`, `${out}/pad`);
  return spawnSync(`${out}/pad`, { cwd: '/' }).status === 0;
}

const rulesIn = (cwd) =>
  JSON.parse(waybill(cwd, 'check', '--format', 'json').stdout).files[0].findings.map(({ rule }) => rule);

test('program-start appears exactly where a generated program fails once it is installed', () => {
  const verdicts = fc.sample(layouts, { seed: 1, numRuns: 40 }).map((layout) => {
    const built = build(layout);
    const isReported = rulesIn(built.cwd).includes('program-start');
    expect(startsOnceInstalled(built), JSON.stringify(layout)).toBe(!isReported);
    return isReported;
  });
  expect(new Set(verdicts).size).toBe(2);
}, 180_000);
