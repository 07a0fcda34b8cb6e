// Past a limit of docs/limits.md, a package is listed as not checked. It never just looks clean.
import { expect, test } from 'vitest';
import { KIB, MIB } from '../../server/src/base/wording';
import { elf } from '../support/elf';
import { checked } from '../support/engine';
import { app, bundled, int, sourced, vary, weft } from '../support/packages';
import { source } from '../support/source';

const ENTRY = 'payload/bin/backup-buddy';
const numbered = (count, item) => Array.from({ length: count }, (_, index) => item(index));
const padded = (text, bytes) => text + ' '.repeat(bytes);
const chain = (count, file) => Object.fromEntries(numbered(count, file));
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
])('%s past its limit is not checked by %s', (_what, rule, make) => {
  expect(checked(make()).unchecked.flatMap(({ rules }) => rules.map(({ id }) => id))).toContain(rule);
});
