import { expect, test } from 'vitest';
import { checked, ruleSnapshots } from '../support/engine';
import { int, retyped, textOf } from '../support/packages';

test('duplicate-key points at the later key, at any depth', () => {
  const pkg = retyped(int, '"icon"', '"icon": "a",\n"icon"');
  const [finding] = checked(pkg).findings;
  expect([finding.pointer, finding.span.start]).toEqual(['/desktop/icon', textOf(pkg).lastIndexOf('"icon"')]);
});

ruleSnapshots('duplicate-key', [
  ['two values', retyped(int, '"icon"', '"icon": "a",\n    "icon"')],
  ['the same value twice', retyped(int, '"version": "1.0",', '"version": "1.0",\n  "version": "1.0",')],
]);
