// Fixes that would change what the author meant.
import { expect, test } from 'vitest';
import { checked } from '../support/engine';
import { archbase, int, vary } from '../support/packages';

const titlesFor = (pkg) => checked(pkg).findings.flatMap((finding) => finding.fixes().map(({ title }) => title));

test.each(['no-network', '!network'])('the permission %s is only removed', (permission) => {
  expect(titlesFor(vary(archbase, { '/permissions': [permission] }))).toEqual([`Remove "${permission}"`]);
});

test('a version with an epoch gets no other version', () => {
  expect(checked(vary(int, { '/package_version': '1:2.3.4-1' })).findings).toHaveLength(1);
  expect(titlesFor(vary(int, { '/package_version': '1:2.3.4-1' }))).toEqual([]);
});
