// The steps of the kernel, the shell and the loader, one to a case. test/tools/loader.test.ts runs real programs.
import { expect, test } from 'vitest';
import { MIB } from '../../../server/src/base/wording';
import { systemRequirements } from '../../../server/src/formats/int/start/requirements';
import { elf } from '../../support/elf';
import { checked } from '../../support/engine';
import { link, notExecutable } from '../../support/memory-disk';
import { int, vary } from '../../support/packages';

const HOME = int.data.install_path;
const HERE = 'here=$(dirname "$(readlink -f "$0")")';
const FILES = {
  'payload/bin/real': elf(),
  'payload/bin/needy': elf({ needed: ['libpad.so.1'] }),
  'payload/bin/closed': notExecutable(elf()),
  'payload/bin/plain': 'echo Hello\n',
  'payload/bin/inner': '#!/bin/sh\nexec "$(dirname "$0")/real"\n',
  'payload/lib/libpad.so.1': elf(),
  'payload/lib/env.sh': notExecutable('A=1\n'),
};

const starting = (entry, more = {}, fields = { '/architecture': undefined }) =>
  checked(vary(int, fields, { ...FILES, 'payload/bin/backup-buddy': entry, ...more }));
const sh = (...lines) => ['#!/bin/sh', ...lines, ''].join('\n');

function verdictOf({ findings, unchecked }) {
  const gaps = unchecked.map(({ message }) => `not checked: ${message}`);
  return [...findings.map(({ message }) => message), ...gaps].join('\n');
}

const [STARTS, GONE, LOST] = [/^$/, /"payload\/bin\/gone", which does not exist/, /the loader does not find/];

test.each([
  [[HERE, 'exec "$here/real"'], STARTS],
  [[HERE, 'exec "$here/gone"'], GONE],
  [[HERE, '"$here/closed"'], /"payload\/bin\/closed", which is not executable/],
  [[HERE, '"$here/plain"'], STARTS],
  [[HERE, 'exec "$here/inner"'], STARTS],
  [[HERE, 'exec "$here/needy"'], LOST],
  [[HERE, 'export LD_LIBRARY_PATH="$here/../lib"', 'exec "$here/needy"'], STARTS],
  [[HERE, 'LD_LIBRARY_PATH="$here/../lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}" "$here/needy"'], STARTS],
  [[HERE, 'export LD_LIBRARY_PATH="$LD_LIBRARY_PATH"', 'exec "$here/needy"'], LOST],
  [[HERE, '. "$here/../lib/env.sh"'], STARTS],
  [[HERE, 'source "$here/../lib/env.sh"'], STARTS],
  [[HERE, '. "$here/gone"'], GONE],
  [[HERE, 'source "$here/gone"'], GONE],
  [[HERE, 'if true; then', '"$here/gone"', 'fi'], STARTS],
  [[HERE, 'if true; then', 'true', 'fi', '"$here/gone"'], GONE],
  [[HERE, '[ -x "$here/gone" ] && "$here/gone"'], STARTS],
  [[HERE, '"$here/gone-$ARCH"'], STARTS],
  [[HERE, 'cd -- "$here"', './gone'], GONE],
  [[HERE, 'cd "$here"', 'gone'], STARTS],
  [[HERE, 'cd "$here"', 'exec "$(pwd)/gone"'], GONE],
  [['here=$(cd -- "$(dirname -- "$(realpath "$0")")" >/dev/null && pwd)', '"$here/gone"'], GONE],
  [['exec "$(dirname "$0")/real"'], /looks for "payload\/bin\/real" from \$0/],
  [['name=$(basename "$0")', 'exec "$(dirname "$0")/real"'], /from \$0/],
  [['export PYTHONPATH="$(dirname "$0")/../lib"', 'python3 -m pad'], /looks for "payload\/lib" from \$0/],
  [['echo "$(dirname "$0")/real"'], STARTS],
  [['target=$(ls -l "$0")', 'exec "$(dirname "$0")/real"'], STARTS],
  [['exec "$(dirname "$0")/$TOOL"'], /^not checked: .* builds a path from \$0/],
  [['exec /usr/bin/python3 /etc/pad.py'], STARTS],
])('the launcher %j', (lines, verdict) => {
  expect(verdictOf(starting(sh(...lines)))).toMatch(verdict);
});

test.each([
  ["the system's loader", { interpreter: '/lib/ld.so' }, STARTS],
  ["the package's own loader", { interpreter: `${HOME}/lib/libpad.so.1` }, STARTS],
  ['a loader that is not packaged', { interpreter: `${HOME}/bin/gone` }, GONE],
  ['a relative loader', { interpreter: 'lib/ld.so' }, /the loader "lib\/ld.so", which only its builder has/],
  ["the builder's loader", { interpreter: '/nix/store/a/ld.so' }, /which only its builder has/],
  ['a library in its place', { isLibrary: true }, /is a library and no program/],
  ["a path into the system's folders", { needed: ['/usr/lib/libz.so.1'] }, STARTS],
  ['a path into the package', { needed: ['$ORIGIN/../lib/libpad.so.1'] }, STARTS],
  ['a path to nothing', { needed: ['$ORIGIN/gone'] }, /there is no "payload\/bin\/gone"/],
  ["a path into the builder's home", { needed: ['/home/kim/libpad.so'] }, /which only its builder has/],
  ['a text for a library', { needed: ['$ORIGIN/plain'] }, /^not checked: .* is no ELF file/],
])('a program with %s', (_what, options, verdict) => {
  expect(verdictOf(starting(elf(options)))).toMatch(verdict);
});

test.each([
  ['\xcf\xfa\xed\xfe\0\0\0\x7f', /macOS/],
  ['\xca\xfe\xba\xbe\0\0\0\x02', /macOS/],
  ['\xca\xfe\xba\xbe\0\0\0\x3d', /^not checked: .* is of a kind that Waybill does not know/],
  ['\0\0\0\0\0\0\0\0', /^not checked: /],
])('a program that starts with %j', (head, verdict) => {
  expect(verdictOf(starting(Buffer.from(head, 'latin1')))).toMatch(verdict);
});

test('a link to a program is a fault only where the copy loses its libraries', () => {
  const linked = (options) => verdictOf(starting(link('../opt/pad/run'), { 'payload/opt/pad/run': elf(options) }));
  expect(linked({ runPath: '$ORIGIN' })).toMatch(/is a link into another folder/);
  expect(linked({ runPath: '/usr/lib' })).toBe('');
});

test.each([
  ['a script', sh('cat /usr/lib/env.sh'), /holds the path "\/usr\/lib\/env.sh"/],
  ["a script's comment", sh('# Was /usr/lib/env.sh'), STARTS],
  ["a program's text after a #", Buffer.concat([elf(), Buffer.from(' # /usr/lib/env.sh\0')]), /holds the path/],
  ['the second megabyte', Buffer.concat([elf({ padding: MIB }), Buffer.from('/usr/lib/env.sh\0')]), /holds the path/],
])('a fixed path in %s', (_where, entry, verdict) => {
  expect(verdictOf(starting(entry))).toMatch(verdict);
});

test.each([
  [
    elf({
      interpreter: '/lib/ld.so',
      needed: ['libz.so.1', '/usr/lib/liba.so'],
      versions: ['GLIBC_2.34', 'GLIBC_2.4', 'ZLIB_9'],
    }),
    { Machine: 'x86_64', Interpreters: '/lib/ld.so', Libraries: '/usr/lib/liba.so, libz.so.1', glibc: '2.34 or later' },
  ],
  ['#!/usr/bin/env python3\n', { Interpreters: 'python3' }],
  ['#!/usr/bin/awk BEGIN\n', { Interpreters: '/usr/bin/awk' }],
  [`#!${HOME}/bin/real\n`, { Machine: 'x86_64' }],
])("the preview lists what the user's system must have: %#", (entry, expected) => {
  const rows = systemRequirements(starting(entry).context);
  expect(Object.fromEntries(rows.map(({ label, code }) => [label, code]))).toEqual(expected);
});
