import { expect, test } from 'vitest';
import { memoizeRecent } from '../../server/src/base/memoize';

/** What `remembering` has to work out, when it is asked for each of `keys` in turn. */
function workedOut(remembering, keys) {
  const asked = [];
  const result = remembering((key) => void asked.push(key));
  for (const key of keys) result(key);
  return asked;
}

const upTo = (length) => (read) => memoizeRecent(length, read);

test('past its length, the text that was used longest ago is forgotten', () => {
  expect(workedOut(upTo(4), ['aa', 'bb', 'aa', 'cc', 'aa', 'bb'])).toEqual(['aa', 'bb', 'cc', 'bb']);
});

test('the latest text is kept, however long it is', () => {
  expect(workedOut(upTo(1), ['long', 'long'])).toEqual(['long']);
});

test('of very many texts, the oldest are forgotten and the latest kept', () => {
  const texts = Array.from({ length: 5000 }, (_, index) => String(index));
  expect(workedOut(upTo(Infinity), [...texts, '4000', '0']).slice(5000)).toEqual(['0']);
});
