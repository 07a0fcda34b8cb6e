import { expect, test } from 'vitest';
import { checked } from '../support/engine';
import { int, retyped, textOf } from '../support/packages';

test('duplicate-key points at the later key, at any depth', () => {
  const pkg = retyped(int, '"icon"', '"icon": "a",\n"icon"');
  const [finding] = checked(pkg).findings;
  expect([finding.pointer, finding.span.start]).toEqual(['/desktop/icon', textOf(pkg).lastIndexOf('"icon"')]);
});
