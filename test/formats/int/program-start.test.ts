import { expect, test } from 'vitest';
import { systemRequirements } from '../../../server/src/formats/int/start/requirements';
import { elf } from '../../support/elf';
import { checked, labels, ruleCases } from '../../support/engine';
import { link, notExecutable } from '../../support/memory-disk';
import { int, vary } from '../../support/packages';

const ENTRY = 'payload/bin/backup-buddy';
const SCRIPT = '#!/bin/sh\n';
const LIBRARY = { 'payload/lib/libpad.so.1': '' };
const needing = (more) => elf({ needed: ['libc.so.6', 'libpad.so.1'], ...more });
const withFiles = (files, fields = {}, pointer = '/entry') => [
  int,
  { '/architecture': undefined, ...fields },
  files,
  pointer,
];
const running = (program, more = '') => ({
  'services/backup-buddy.service': `[Service]\n${more}ExecStart={{INSTALL_PATH}}/${program}\n`,
});

ruleCases('program-start', {
  fires: [
    withFiles({ [ENTRY]: link('../lib/pad/run'), 'payload/lib/pad/run': SCRIPT }),
    withFiles({
      [ENTRY]: link('../lib/pad/run'),
      'payload/lib/pad/run': needing({ runPath: '$ORIGIN/..' }),
      ...LIBRARY,
    }),
    withFiles({ [ENTRY]: '#!/bin/sh\r\ntrue\r\n' }),
    withFiles({ [ENTRY]: 'echo Hello\n' }),
    withFiles({ [ENTRY]: '' }),
    withFiles({ [ENTRY]: '#!bash\n' }),
    withFiles({ [ENTRY]: '#!/usr/bin/env sh -e\n' }),
    withFiles({ [ENTRY]: '#!/home/kim/.venv/bin/python\n' }),
    withFiles({ [ENTRY]: `${SCRIPT}cd "\${0%/*}"\n. ../lib/libpad.so.1\n`, ...LIBRARY }),
    withFiles({ [ENTRY]: `${SCRIPT}exec "$(dirname "$(realpath "$0")")/gone"\n` }),
    withFiles({ [ENTRY]: elf({ needed: ['lib/libpad.so'] }) }),
    withFiles({ [ENTRY]: needing({ runPath: '$ORIGIN/../lib' }), 'payload/lib/libpad.so.1.2': elf() }),
    withFiles({ [ENTRY]: needing({ runPath: '$ORIGIN/../lib' }), 'payload/lib/libpad.so.1': elf({ machine: 183 }) }),
    withFiles({
      [ENTRY]: needing({ rpath: '$ORIGIN/../lib' }),
      'payload/lib/libpad.so.1': elf({ needed: ['libink.so'], runPath: '/usr/lib' }),
      'payload/lib/ink/libink.so': elf(),
    }),
    withFiles({ [ENTRY]: needing(), ...LIBRARY }),
    withFiles({ [ENTRY]: needing({ runPath: '/home/kim/build:lib', rpath: '$ORIGIN/../lib' }), ...LIBRARY }),
    withFiles({ 'payload/bin/other': notExecutable(SCRIPT) }, { '/launch_command': 'other' }, '/launch_command'),
    withFiles({ 'payload/sbin/daemon': needing(), ...LIBRARY, ...running('sbin/daemon') }, {}, '/service'),
  ],
  passes: [
    withFiles({ [ENTRY]: link('backup-buddy-3'), 'payload/bin/backup-buddy-3': SCRIPT }),
    withFiles({ [ENTRY]: link('../lib/pad/run'), 'payload/lib/pad/run': elf() }),
    withFiles({ [ENTRY]: link('../sbin/run'), 'payload/sbin/run': needing({ runPath: '$ORIGIN/../lib' }), ...LIBRARY }),
    withFiles({ [ENTRY]: needing() }),
    withFiles({ [ENTRY]: needing({ rpath: '/usr/lib:${ORIGIN}/../lib' }), ...LIBRARY }),
    withFiles({
      [ENTRY]: needing({ runPath: '/opt/backup-buddy/lib/', width: 32, isLittleEndian: false }),
      ...LIBRARY,
    }),
    withFiles({ [ENTRY]: notExecutable(SCRIPT) }),
    withFiles({
      'payload/sbin/daemon': needing(),
      ...LIBRARY,
      ...running('sbin/daemon', 'Environment=LD_LIBRARY_PATH={{INSTALL_PATH}}/lib\n'),
    }),
  ],
});

test.each([
  [needing().subarray(0, 100), 'is a damaged ELF file'],
  [needing({ runPath: '$ORIGIN/../$LIB' }), "has a run path that depends on the user's machine"],
])('what cannot be decoded is no finding, and is listed as not checked: %#', (program, reason) => {
  const { findings, unchecked } = checked(vary(...withFiles({ [ENTRY]: program, ...LIBRARY })));
  expect([findings, unchecked.map(({ message }) => message)]).toEqual([[], [expect.stringContaining(reason)]]);
});

ruleCases('file-type', {
  fires: [
    withFiles({ [ENTRY]: `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 12\n` }),
  ],
  passes: [],
});

test('one library that is found does not hide another that is not', () => {
  const program = elf({ needed: ['libpad.so.1', 'libink.so'], runPath: '$ORIGIN/../lib' });
  const files = { [ENTRY]: program, 'payload/lib/libpad.so.1': elf(), 'payload/lib/ink/libink.so': elf() };
  expect(checked(vary(int, { '/architecture': undefined }, files)).findings.map(({ message }) => message)).toEqual([
    expect.stringContaining('libink.so'),
  ]);
});

test('the run path to the folder above has no slash at its end', () => {
  const files = { [ENTRY]: needing(), 'payload/libpad.so.1': elf() };
  expect(checked(vary(...withFiles(files))).findings[0].message).toContain("--set-rpath '$ORIGIN/..' on it");
});

test('a library is found behind thousands of other files', () => {
  const crowd = Object.fromEntries(Array.from({ length: 5100 }, (_, index) => [`payload/bin/${index}`, '']));
  const files = {
    ...crowd,
    [`payload/bin/${int.data.entry}`]: elf({ needed: ['liba.so'] }),
    'payload/lib/deep/liba.so': elf({}),
  };
  expect(labels(vary(int, {}, files))).toEqual(['program-start /entry']);
});

test('the preview lists what the system must have, and nothing that the package brings', () => {
  const files = {
    [ENTRY]: needing({ rpath: '$ORIGIN/../lib' }),
    'payload/lib/libpad.so.1': elf({ needed: ['libz.so.1'] }),
  };
  expect(systemRequirements(checked(vary(...withFiles(files))).context)).toEqual([
    { label: 'Machine', code: 'x86_64' },
    { label: 'Libraries', code: 'libc.so.6, libz.so.1' },
  ]);
});
