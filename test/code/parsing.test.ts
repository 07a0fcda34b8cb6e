import { expect, test } from 'vitest';
import { readJavaScript } from '../../server/src/libraries/javascript.lazy';
import { readTypeScript } from '../../server/src/libraries/typescript.lazy';

const parses = (parsed) => parsed !== undefined && !parsed.reason;

test.each([
  'const first = <T extends object>(all: T[]) => all[0];',
  "import type { Lap } from './lap'; const Lap = () => <b />;",
  "import { type Lap } from './lap'; export function Lap() {}",
  'export { Later }; declare const Later: number;',
])('valid TSX parses: %s', (text) => expect(parses(readTypeScript(text, '', true))).toBe(true));

test('a cast that is nested past the budget is unknown, and no fault', () => {
  const nested = (depth) => `a = ${'<any>('.repeat(depth)}b${')'.repeat(depth)};`;
  expect(parses(readTypeScript(nested(3), '', false))).toBe(true);
  expect(readTypeScript(nested(60), '', false)).toBeUndefined();
});

test('a name that is declared twice is still a fault of JavaScript, among many', () => {
  const many = Array.from({ length: 100 }, (_, n) => `let a${n};`).join('');
  expect(parses(readJavaScript(`${many} export { a70 };`, ''))).toBe(true);
  expect(readJavaScript(`${many} var a70;`, '').reason).toMatch(/already been declared/);
});
