import { expect, test } from 'vitest';
import { checked, labels, ruleSnapshots } from '../../support/engine';
import { archbase as base, otherApp, vary } from '../../support/packages';

const BOOKMARKS = 'org.example.bookmarks';
const needing = (id, needed) => otherApp(id, { '/version': '2.0.0', '/dependencies': { [needed]: '*' } });

test('a cycle through three apps is named in full', () => {
  const [finding] = checked(base, needing(BOOKMARKS, 'c'), needing('c', base.data.id)).findings;
  expect(finding.message).toContain(`${base.data.id} → ${BOOKMARKS} → c → ${base.data.id}`);
});

test("a cycle among an app's dependencies is theirs, not its own", () => {
  expect(labels(base, needing(BOOKMARKS, 'c'), needing('c', BOOKMARKS))).toEqual([]);
});

ruleSnapshots('dependency-cycle', [
  ['two apps', base, needing(BOOKMARKS, base.data.id)],
  ['an app and itself', vary(base, { '/dependencies': { [base.data.id]: '*' } })],
]);
