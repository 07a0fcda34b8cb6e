import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { Engine } from '../../server/src/engine/engine';
import { Cancelled, Job } from '../../server/src/engine/jobs';
import { longQuery, query, Variable } from '../../server/src/engine/query';
import { step, stepThrough, Suspension, tryRead, waitFor, withTimeLimit } from '../../server/src/engine/steps';
import { Watch } from '../../server/src/engine/watch';

const newScope = () => ({ engine: new Engine() });
const answer = (read) => new Job(step(read)).result;

test('a fetch suspends a job, and a long query keeps its place', async () => {
  const [scope, starts] = [newScope(), []];
  const file = longQuery((_, name) => waitFor(sleep(1, name.toUpperCase())));
  const joined = longQuery(function* () {
    starts.push('start');
    return (yield* stepThrough(['a', 'b', 'c'], (name) => file(scope, name))).join('');
  });
  const shouted = query(() => `${joined(scope)}!`);
  const answers = await Promise.all([answer(() => shouted(scope)), answer(() => joined(scope))]);
  expect([answers, starts]).toEqual([['ABC!', 'ABC'], ['start']]);
});

test('a long query that reads outside a step starts again', async () => {
  const scope = newScope();
  const file = longQuery((_, name) => waitFor(sleep(1, name)));
  const both = longQuery(function* () {
    yield;
    return file(scope, 'a') + file(scope, 'b');
  });
  expect(await answer(() => both(scope))).toBe('ab');
});

test('at most eight fetches are under way', async () => {
  const scope = newScope();
  let [underWay, most] = [0, 0];
  const file = longQuery(() => {
    most = Math.max(most, ++underWay);
    return waitFor(sleep(1).then(() => underWay--));
  });
  await new Job(stepThrough([...'abcdefghijklmnopqrst'], (name) => file(scope, name))).result;
  expect(most).toBe(8);
});

test('a job ends although its inputs keep changing, and its result may then be stale', async () => {
  const [scope, counter] = [newScope(), new Variable(0)];
  const slow = longQuery(function* () {
    const value = counter.get();
    yield* waitFor(sleep(20));
    return value;
  });
  const timer = setInterval(() => counter.set(counter.get() + 1), 1);
  onTestFinished(() => clearInterval(timer));
  const watch = Watch.of(() => slow(scope));
  expect([await answer(() => watch.read()), watch.isMaybeStale]).toEqual([0, true]);
});

test('work that a cancelled job began is not taken for newer than it is', async () => {
  const [scope, text] = [newScope(), new Variable('old')];
  const slow = longQuery(() => waitFor(sleep(5, text.get())));
  const job = new Job(step(() => slow(scope)));
  job.cancel();
  await expect(job.result).rejects.toThrow(Cancelled);
  text.set('new');
  expect(await answer(() => slow(scope))).toBe('new');
});

test('a job lets other events in, and can be cancelled while it waits for ever', async () => {
  let isStopped = false;
  function* spinning() {
    while (!isStopped) yield;
    yield new Promise(() => {});
  }
  const job = new Job(spinning());
  await sleep(1);
  isStopped = true;
  await sleep(10);
  job.cancel();
  await expect(job.result).rejects.toThrow(Cancelled);
});

test.each([
  ['is not read again', () => undefined],
  ['is read again by another', (source) => source.get()],
])('a source that changes during a run and %s leaves the result stale', (_case, afterChange) => {
  const source = new Variable(1);
  const watch = Watch.of(() => {
    const value = source.get();
    source.set(2);
    Watch.of(() => afterChange(source)).read();
    return value;
  });
  expect([watch.read(), watch.isMaybeStale]).toEqual([1, true]);
  expect([watch.read(), watch.isMaybeStale]).toEqual([2, false]);
});

test('a long query gives way once its time is up, and goes on from there', () => {
  const scope = { engine: new Engine() };
  let steps = 0;
  const counting = longQuery(function* () {
    for (; steps < 3; steps++) yield;
    return steps;
  });
  const suspension = withTimeLimit(0, () => tryRead(() => counting(scope)));
  expect([suspension, suspension.isFetching, steps]).toEqual([expect.any(Suspension), false, 0]);
  expect(withTimeLimit(60_000, () => counting(scope))).toBe(3);
});

test('a long query runs again only if a source has another result', () => {
  const [scope, number] = [{ engine: new Engine() }, new Variable(1)];
  const isOdd = query(() => number.get() % 2 === 1);
  let runs = 0;
  const long = longQuery(function* () {
    yield* step(() => isOdd(scope));
    return ++runs;
  });
  expect([1, 3, 4].map((value) => (number.set(value), long(scope)))).toEqual([1, 1, 2]);
});
