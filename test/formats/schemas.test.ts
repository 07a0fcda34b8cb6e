import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { portablePattern } from '../../server/src/base/portable-pattern';
import { formats } from '../../server/src/formats';
import { readConfig } from '../../server/src/workspace/config';
import { checked, labelOf } from '../support/engine';
import { ALL, archbase, extension, int, pointersOf, vary } from '../support/packages';

const ajv = addFormats(new Ajv({ strictTypes: false })).addKeyword('markdownDescription');
const compiled = (name) => ajv.compile(JSON.parse(readFileSync(`schemas/${name}.schema.json`, 'utf8')));

// What JSON Schema cannot say: the disk, other fields' values, public lists and small languages.
const BEYOND_SCHEMA =
  `file-missing asset-missing export-missing permission-missing unknown-command unknown-component window-size container-name
  license version-range keybinding when-clause install-scope module-name sandbox-url wasm-memory platform-entry desktop-entry host-app`.split(
    /\s+/,
  );
const isBeyondSchema = ({ rule, pointer }) =>
  BEYOND_SCHEMA.includes(rule.id) ||
  (rule.id === 'recommended-field' && pointer === '/post_install') ||
  (rule.id === 'unknown-name' && pointer.endsWith('/icon'));

const SAMPLES = [
  undefined,
  true,
  0,
  2.5,
  7,
  '',
  'x',
  'Two Words',
  '1.0',
  '2.0.0-rc.1',
  '../x',
  '/opt',
  'chat',
  'https://example.org/a',
  'x'.repeat(600),
  [],
  ['x'],
  {},
  { x: 1 },
];

const FULL = [
  vary(archbase, {
    '/author': { name: 'A', email: 'a@example.org' },
    '/sandbox': { url: 'https://example.org', allow: ['allow-forms'] },
    '/runtime': 'iframe',
    '/isolation/css': true,
  }),
  vary(archbase, {
    '/wasm': { wasmUrl: 'a', moduleType: 'standalone', renderMode: 'dom', memory: { maxPages: 2 } },
    '/runtime': 'wasm',
  }),
  vary(extension, { '/extends/0/hooks/0/position': 'start' }),
  vary(int, { '/auto_launch': true, '/launch_command': 'backup-buddy', '/desktop': undefined }),
];

test.each([...ALL, ...FULL])('the $format.id schema agrees with the engine on every field', (base) => {
  const validate = compiled(base.format.id);
  const disagreements = [];
  expect(validate(base.data)).toBe(true);
  for (const pointer of pointersOf(base.data)) {
    for (const value of base.format.id === 'weft' ? SAMPLES : [...SAMPLES, null]) {
      if (value === undefined && /\/\d+$/.test(pointer)) continue;
      const pkg = vary(base, { [pointer]: value });
      const findings = checked(pkg).findings.filter((finding) => !isBeyondSchema(finding));
      if (validate(pkg.data) !== (findings.length === 0)) {
        disagreements.push(`${pointer} = ${JSON.stringify(value)?.slice(0, 20)}: [${findings.map(labelOf)}]`);
      }
    }
  }
  expect(disagreements).toEqual([]);
});

test.each([
  [{ $schema: 'x', rules: { license: 'off' }, flavours: { 'a/**': 'none' }, exclude: ['b'] }, true],
  [{ rules: { licence: 'off' } }, false],
  [{ rules: { license: 'loud' } }, false],
  [{ flavours: { a: 'cargo' } }, false],
  [{ exclude: 'b' }, false],
  [{ include: [] }, false],
])('the config schema agrees with the engine on %j', (config, isValid) => {
  expect([compiled('config')(config), readConfig(formats, JSON.stringify(config)).problems.length === 0]).toEqual([
    isValid,
    isValid,
  ]);
});

const patternsIn = (value) =>
  typeof value === 'object' && value
    ? Object.entries(value).flatMap(([key, inner]) => (key === 'pattern' ? [inner] : patternsIn(inner)))
    : [];

test.each(formats)('the $id schema keeps to the patterns that every validator reads', ({ id }) => {
  const patterns = patternsIn(JSON.parse(readFileSync(`schemas/${id}.schema.json`, 'utf8')));
  expect(patterns).not.toEqual([]);
  expect(patterns.filter((pattern) => /\(\?|\\[\w/]/.test(pattern.replaceAll('\\\\', '')))).toEqual([]);
});

test.each([
  [int, '/name', 'größe_２'],
  [extension, '/extends/0/hooks/0/function', 'größe$'],
])('a looser pattern accepts what the engine does: %#', (base, pointer, value) => {
  expect(compiled(base.format.id)(vary(base, { [pointer]: value }).data)).toBe(true);
});

test.each([
  [String.raw`^(?:a|\/)\d[\d.]\w$`, '^(a|/)[0-9][0-9.][A-Za-z0-9_]$'],
  [String.raw`[^\r\n]\\d\.[(?:]`, '[^\r\n]\\\\d\\.[(?:]'],
])('the pattern %s is respelled', (pattern, portable) => {
  expect(portablePattern(pattern)).toBe(portable);
});

test.each([String.raw`\p{L}`, '(?!a)', String.raw`(a)\1`, String.raw`[\S]`, String.raw`\b`])(
  'the pattern %s is refused',
  (pattern) => {
    expect(() => portablePattern(pattern)).toThrow('is not portable');
  },
);
