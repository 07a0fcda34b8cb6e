import { expect, test } from 'vitest';
import { javaScriptReader } from '../../server/src/analysis/parse/javascript.lazy';
import { typeScriptReader } from '../../server/src/analysis/parse/typescript.lazy';
import { runToEnd } from '../../server/src/engine/steps';

const parse = (reader, text) => runToEnd(reader.module(text));
const parses = (parsed) => parsed !== undefined && !parsed.reason;

test.each([
  'const first = <T extends object>(all: T[]) => all[0];',
  "import type { Lap } from './lap'; const Lap = () => <b />;",
  "import { type Lap } from './lap'; export function Lap() {}",
  'interface Laps { pick<const T>(all: T): T }',
  'export { Later }; declare const Later: number;',
  'class Laps {\n  name?: string\n  @action read() {}\n  size: Map<string, number>\n  @action write() {}\n}',
  'class Laps extends Base { override accessor count = 1; static override accessor all = 2; override = 3; override() {} }',
  "import defer * as laps from './laps'; import defer from './other'; import.defer('./more');",
  "type Laps = typeof import('./laps', { with: { 'resolution-mode': 'import' } }); type Lap = import('./laps').Lap<1>;",
])('valid TSX parses: %s', (text) => expect(parses(parse(typeScriptReader('tsx'), text))).toBe(true));

test('a cast that is nested past the budget is unknown, and no fault', () => {
  const nested = (depth) => `a = ${'<any>('.repeat(depth)}b${')'.repeat(depth)};`;
  expect(parses(parse(typeScriptReader('ts'), nested(3)))).toBe(true);
  expect(parse(typeScriptReader('ts'), nested(60))).toBeUndefined();
});

test('a name that is declared twice is still a fault of JavaScript, among many', () => {
  const many = Array.from({ length: 100 }, (_, n) => `let a${n};`).join('');
  expect(parses(parse(javaScriptReader, `${many} export { a70 };`))).toBe(true);
  expect(parse(javaScriptReader, `${many} var a70;`).reason).toMatch(/already been declared/);
});

test('an export of nothing is a fault', () =>
  expect(parse(javaScriptReader, 'export { a };').reason).toMatch(/not defined/));

const READERS = [javaScriptReader, typeScriptReader('tsx')];

test.each(READERS)('a chain of 20,000 branches parses: %#', (reader) => {
  const text = Array.from({ length: 20_000 }, (_, n) => `if (x === ${n}) { f('a'); }`).join(' else ');
  expect([parses(parse(reader, text)), runToEnd(reader.strings(text)).length]).toEqual([true, 40_000]);
});

test.each([
  ['(', ')'],
  ['{', '}'],
  ['f(() => ', ')'],
  ['[', ']'],
])('nesting of %s is read up to a limit, well before the stack ends', (open, close) => {
  const nested = (depth) => `${open.repeat(depth)}a${close.repeat(depth)}`;
  for (const reader of READERS) {
    expect([parses(parse(reader, nested(100))), parse(reader, nested(801))]).toEqual([true, undefined]);
  }
});
