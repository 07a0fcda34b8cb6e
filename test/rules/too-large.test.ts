import { expect, test } from 'vitest';
import { labels, ruleSnapshots } from '../support/engine';
import { textOf, tlfsuite, vary, withText } from '../support/packages';

test('too-large is the only finding', () => {
  const faulty = textOf(vary(tlfsuite, { '/id': 'A' }));
  expect(labels(withText(tlfsuite, faulty.padEnd(16 * 1024 * 1024 + 1)))).toEqual(['too-large']);
  expect(labels(withText(tlfsuite, faulty.padEnd(16 * 1024 * 1024)))).toEqual(['invalid-format /id']);
});

ruleSnapshots('too-large', [
  ['over 16 MiB', withText(tlfsuite, textOf(tlfsuite).padEnd(16 * 1024 * 1024 + 1))],
  ['101 levels', withText(tlfsuite, `${'['.repeat(101)}${']'.repeat(101)}`)],
]);
