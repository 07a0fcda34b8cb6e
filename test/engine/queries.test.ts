import { expect, test, vi } from 'vitest';
import { Engine } from '../../server/src/engine/engine';
import { query, Variable } from '../../server/src/engine/query';
import { runToEnd } from '../../server/src/engine/steps';
import { Watch } from '../../server/src/engine/watch';

const newScope = () => ({ engine: new Engine() });

test('a query runs again only when what it read has changed', () => {
  const [scope, read, other] = [newScope(), new Variable(1), new Variable(1)];
  const compute = vi.fn(() => read.get() * 2);
  const doubled = query(compute);
  doubled(scope);
  other.set(2);
  expect([doubled(scope), compute.mock.calls.length]).toEqual([2, 1]);
  read.set(2);
  expect([doubled(scope), compute.mock.calls.length]).toEqual([4, 2]);
});

test('an equal result stops a change', () => {
  const [scope, number] = [newScope(), new Variable(1)];
  const isOdd = query(() => number.get() % 2 === 1);
  const compute = vi.fn(() => (isOdd(scope) ? 'odd' : 'even'));
  const word = query(compute);
  word(scope);
  number.set(3);
  expect([word(scope), compute.mock.calls.length]).toEqual(['odd', 1]);
});

test('a source that is no longer read no longer counts', () => {
  const [usesFirst, first, onMaybeStale] = [new Variable(true), new Variable(1), vi.fn()];
  const watch = Watch.of(() => usesFirst.get() && first.get(), onMaybeStale);
  watch.read();
  usesFirst.set(false);
  watch.read();
  first.set(2);
  expect(onMaybeStale).toHaveBeenCalledTimes(1);
});

test('a failure is a result, and ends with its cause', () => {
  const [scope, text] = [newScope(), new Variable('{')];
  const parsed = query(() => JSON.parse(text.get()));
  expect(() => parsed(scope)).toThrow(SyntaxError);
  text.set('1');
  expect(parsed(scope)).toBe(1);
});

test('revalidating finds a change that no event reported, and disturbs nothing otherwise', () => {
  const [scope, disk] = [newScope(), { a: 1 }];
  const file = query((_, name) => disk[name], { inputKind: 'local' });
  const watch = Watch.of(() => file(scope, 'a'));
  watch.read();
  runToEnd(watch.revalidate('local'));
  expect(watch.isMaybeStale).toBe(false);
  disk.a = 2;
  runToEnd(watch.revalidate('local'));
  expect(watch.read()).toBe(2);
});

test('only what a watch rests on stays for good', () => {
  const scope = newScope();
  const file = query((_, name) => name, { inputKind: 'local' });
  const length = query((_, name) => file(scope, name).length);
  const watch = Watch.of(() => length(scope, 'watched'));
  const readOthers = () => Array.from({ length: 1000 }, (_, index) => length(scope, String(index)));
  watch.read();
  readOthers();
  expect([file.cells(scope).has('watched'), scope.engine.inputs.size < 200]).toEqual([true, true]);
  watch.dispose();
  readOthers();
  expect(file.cells(scope).has('watched')).toBe(false);
});

test('each part of a key, and the id of a scope, tells results apart', () => {
  const { engine } = newScope();
  const echo = query(({ id }, ...key) => [id, key]);
  const asked = [
    [undefined, ['a']],
    [undefined, ['a', 'b']],
    [undefined, [['a', 'b']]],
    [undefined, [1]],
    [undefined, ['1']],
    [['x'], ['a']],
    [['y'], ['a']],
  ];
  expect(asked.map(([id, key]) => echo({ engine, id }, ...key))).toEqual(asked);
});

test('a result that two readers share follows its input after one of them is forgotten', () => {
  const [scope, number] = [newScope(), new Variable(1)];
  const shared = query(() => number.get());
  const reader = query((_, name) => name + shared(scope));
  shared(scope);
  const watch = Watch.of(() => reader(scope, 'watched'));
  watch.read();
  for (let index = 0; index < 1000; index++) reader(scope, String(index));
  number.set(2);
  expect([watch.read(), shared.cells(scope).size]).toEqual(['watched2', 1]);
});

test('a result that is kept outlasts any number of others', () => {
  const [scope, compute] = [newScope(), vi.fn()];
  const kept = query(compute, { isKept: true });
  const reader = query((_, name) => (name === 'first' ? kept(scope) : name));
  for (const name of ['first', ...Array.from({ length: 1000 }, (_, index) => String(index)), 'first']) {
    reader(scope, name);
  }
  expect(compute).toHaveBeenCalledTimes(1);
});
