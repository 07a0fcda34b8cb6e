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

test.each([
  [{ '/homepage': 'https://example.org', '/url': 'https://example.org/app' }, ['Remove "url"']],
  [{ '/origin': 'https://example.org' }, ['Remove "origin"']],
  [{ '/description': undefined, '/author': { name: 'A', description: 'A team' } }, ['Remove "description"']],
  [{ '/author': { name: 'A' }, '/email': 'a@example.org' }, ['Move "email" to "author"', 'Remove "email"']],
])('a key moves only to where it means the same: %j', (fields, titles) => {
  expect(titlesFor(vary(archbase, fields))).toEqual(titles);
});
