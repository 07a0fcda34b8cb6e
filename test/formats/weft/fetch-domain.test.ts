import { expect, test } from 'vitest';
import { checked, ruleCases, values } from '../../support/engine';
import { vary, weft } from '../../support/packages';

const fetching = (targets) =>
  values(
    weft,
    '/package/capabilities/2',
    targets.map((target) => `net:fetch:${target}`),
  );

ruleCases('fetch-domain', {
  fires: fetching([
    'https://example.org/a',
    'example.org/a',
    'a.example.org, b.example.org',
    ' example.org',
    '*.example.org',
    'localhost:8080',
  ]),
  passes: fetching(['*', 'localhost', 'api.example.org', '127.0.0.1']),
});

test('two domains are not cut down to one', () => {
  const [{ fixes }] = checked(vary(...fetching(['a.example.org b.example.org'])[0])).findings;
  expect(fixes()).toEqual([]);
});
