import { expect, test } from 'vitest';
import { labels, ruleSnapshots } from '../../support/engine';
import { archbase as base, otherApp } from '../../support/packages';

const BOOKMARKS = 'org.example.bookmarks';

test.each([
  ['2.9.1', []],
  ['3.0.0', [`dependency-version /dependencies/${BOOKMARKS}`]],
  ['unreadable', []],
])('a dependency at %s', (version, expected) => {
  expect(labels(base, otherApp(BOOKMARKS, { '/version': version }))).toEqual(expected);
});

ruleSnapshots('dependency-version', [['a newer major', base, otherApp(BOOKMARKS, { '/version': '3.0.0' })]]);
