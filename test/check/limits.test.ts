// Past a limit of docs/limits.md, a package is listed as not checked. It never just looks clean.
import { expect, test } from 'vitest';
import { KIB, MIB } from '../../server/src/base/wording';
import { elf } from '../support/elf';
import { checked } from '../support/engine';
import { app, bundled, int, sourced, vary, weft } from '../support/packages';
import { SDK_IMPORT, source } from '../support/source';

const ENTRY = 'payload/bin/backup-buddy';
const numbered = (count, item) => Array.from({ length: count }, (_, index) => item(index));
const padded = (text, bytes) => text + ' '.repeat(bytes);
const chain = (count, file) => Object.fromEntries(numbered(count, file));
const crowd = (folder, count) => chain(count, (index) => [`${folder}/${index}`, '']);
const unhandled = vary(sourced, { '/contributes/commands/2': { id: 'reading.share', title: 'Share' } });
// Each is a custom section with an empty name.
const withSections = (count) => Buffer.concat([weft.files['app.wasm'], Buffer.alloc(3 * count, '\0\x01\0')]);
const program = (content) => vary(int, { '/architecture': undefined }, { [ENTRY]: content });

test.each([
  ['a Geogram script', 'export-missing', () => vary(app, {}, { 'api.js': `${'['.repeat(900)}${']'.repeat(900)}` })],
  [
    'an Archbase script',
    'permission-missing',
    () => vary(sourced, { '/permissions': [] }, { 'src/App.tsx': padded('export default 1;', 2 * MIB) }),
  ],
  [
    'the number of scripts',
    'permission-missing',
    () =>
      vary(
        sourced,
        { '/permissions': [] },
        {
          ...source('', "import './0';"),
          ...chain(5001, (index) => [`src/${index}.ts`, index < 5000 ? `import './${index + 1}';` : '']),
        },
      ),
  ],
  [
    'the values of a variable',
    'unknown-command',
    () =>
      vary(sourced, {}, source(`let id; ${numbered(300, (n) => `id = 'x${n}';`).join('')} sdk.commands.execute(id);`)),
  ],
  ['a launcher', 'program-start', () => program(padded('#!/bin/sh\n', 256 * KIB))],
  ["a program's libraries", 'program-start', () => program(elf({ needed: numbered(257, (n) => `lib${n}.so`) }))],
  ['a page', 'page-reference', () => vary(weft, {}, { 'ui/index.html': padded('<p>', 8 * MIB) })],
  [
    'the number of style sheets',
    'page-reference',
    () =>
      vary(
        weft,
        {},
        {
          'ui/index.html': '<link rel="stylesheet" href="0.css">',
          ...chain(2002, (index) => [`ui/${index}.css`, index < 2001 ? `@import '${index + 1}.css';` : '']),
        },
      ),
  ],
  ['a systemd unit', 'unit-command', () => vary(int, {}, { 'services/backup-buddy.service': padded('#', MIB) })],
  ['a Tauri configuration', 'not-bundled', () => vary(bundled, {}, { 'tauri.conf.json': padded('{}', MIB) })],
  ["a Geogram script's size", 'export-missing', () => vary(app, {}, { 'api.js': padded('', 10 * MIB + 1) })],
  [
    'a string that is worked out',
    'unknown-command',
    () => vary(sourced, {}, source(`const a = '${'x'.repeat(200)}'; sdk.commands.execute(a + a);`)),
  ],
  [
    "the parser's backtracking",
    'permission-missing',
    () =>
      vary(
        sourced,
        { '/permissions': [] },
        {
          ...source('', "import './casts';"),
          'src/casts.ts': `${SDK_IMPORT} ${'<any>('.repeat(40)}a${')'.repeat(40)}`,
        },
      ),
  ],
  [
    'the work of following values',
    'permission-missing',
    () => {
      const holders = numbered(200, (n) => `v0 = { k${n}: sdk };`);
      const copies = numbered(3000, (n) => `let v${n + 1} = v${n}; v${n + 1} = v${Math.max(0, n - 1)};`);
      return vary(sourced, { '/permissions': [] }, source(['let v0;', ...holders, ...copies].join('\n')));
    },
  ],
  ['the files of a text search', 'command-unhandled', () => vary(unhandled, {}, crowd('data', 20_001))],
  [
    'one file of a text search',
    'command-unhandled',
    () => vary(unhandled, {}, { 'data.csv': padded('', 8 * MIB + 1) }),
  ],
  ['the sections of a component', 'component', () => vary(weft, {}, { 'app.wasm': withSections(100_001) })],
  ['the search for a private key', 'secret-key', () => vary(weft, {}, crowd('data', 200_001))],
  [
    'a signed package',
    'signature-stale',
    () => vary(weft, {}, { 'signature.sig': '', 'weft-sign.pub': 'a'.repeat(64), ...crowd('data', 200_001) }),
  ],
  ["a library's name", 'program-start', () => program(elf({ needed: ['a'.repeat(4 * KIB + 1)] }))],
  ['a payload', 'program-start', () => vary(program(elf({ needed: ['liba.so'] })), {}, crowd('payload/a', 200_001))],
  ['a program', 'fixed-path', () => program(elf({ padding: 256 * MIB }))],
  ['a git index', 'not-shipped', () => vary(app, {}, { '.gitignore': 'assets', '.git/index': Buffer.alloc(64 * MIB) })],
  ['a .gitignore', 'not-shipped', () => vary(app, {}, { '.git/HEAD': '', '.gitignore': padded('assets\n', MIB) })],
])('%s past its limit is not checked by %s', (_what, rule, make) => {
  expect(checked(make()).unchecked.flatMap(({ rules }) => rules.map(({ id }) => id))).toContain(rule);
});
