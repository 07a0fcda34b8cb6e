import { expect, test } from 'vitest';
import { withoutLooseEnds } from '../../server/src/base/graph';

test('what only leads into a cycle or out of it is a loose end', () => {
  const graph = new Map(
    Object.entries({ a: 'b', b: 'c', c: 'bd', d: 'e', x: 'x' }).map(([from, to]) => [from, new Set(to)]),
  );
  expect([...withoutLooseEnds(graph)]).toEqual(['b', 'c', 'x']);
});
