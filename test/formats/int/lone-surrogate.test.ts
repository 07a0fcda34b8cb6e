import { expect, test } from 'vitest';
import { checked, labels, ruleCases } from '../../support/engine';
import { int, vary } from '../../support/packages';

const HALF = 'Backups \ud83d';

ruleCases('invalid-value', {
  fires: [
    [int, { '/description': HALF }],
    [int, { '/desktop/keywords/0': '\ude00' }],
  ],
  passes: [[int, { '/description': 'Backups 😀' }]],
});

test('the installer does not decode a field that it ignores', () => {
  expect(labels(vary(int, { '/colour': HALF }))).toEqual(['unknown-field /colour']);
});

test("the host's code for it is that of a parse error", () => {
  expect(checked(vary(int, { '/description': HALF })).findings[0].hostCode).toBe('ManifestParseError');
});
