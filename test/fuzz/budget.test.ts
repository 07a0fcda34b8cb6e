import fc from 'fast-check';
import { expect, test } from 'vitest';
import { holds } from './budget';

test('a property that fails is reported with a shrunk case', () => {
  expect(() =>
    holds(
      100,
      fc.property(fc.nat(), (number) => number < 1000),
    ),
  ).toThrow(/Counterexample: \[1000\]/);
});
