import { describe, expect, test } from 'vitest';
import { checked, labels, ruleSnapshots } from '../support/engine';
import { app, archbase, tlfsuite, vary, weft } from '../support/packages';

describe('duplicate-package', () => {
  test('links the other manifest', () => {
    const [finding] = checked(weft, weft).findings;
    expect([finding.rule.id, finding.related.map(({ path }) => path)]).toEqual([
      'duplicate-package',
      ['/w/other0/wapp.toml'],
    ]);
  });
  test('is the only finding of a copied Archbase app', () =>
    expect(labels(archbase, archbase)).toEqual(['duplicate-package /id']));
  test('counts a scheme', () =>
    expect(labels(tlfsuite, vary(tlfsuite, { '/id': 'other' }))).toEqual(['duplicate-package /scheme']));
  test('keeps flavours apart', () => expect(labels(app, vary(archbase, { '/id': app.data.id }))).toEqual([]));
});

ruleSnapshots('duplicate-package', [
  ['the same id', weft, weft],
  ['the same scheme', tlfsuite, vary(tlfsuite, { '/id': 'other' })],
]);
