import { expect, test } from 'vitest';
import { labels, ruleCases, values } from '../support/engine';
import { app, archbase, extension, int, retyped } from '../support/packages';

const HOOK = '/extends/0/hooks/0';

ruleCases('invalid-value', {
  fires: [
    ...values(archbase, '/window/minWidth', [0, -1]),
    [archbase, { '/remoteEntry': '' }],
    [archbase, { '/sandbox': false, '/runtime': 'iframe' }],
    [archbase, { '/isolation/css': 'scoped' }],
    [app, { '/entry_points': {} }],
    [app, { '/platforms': [] }],
    [app, { '/icon': '' }],
    [app, { '/platform_overrides/web': {} }],
    [extension, { [`${HOOK}/type`]: 'tabs', [`${HOOK}/position`]: 'end' }],
    ...values(extension, `${HOOK}/position`, ['after:', 'middle']),
    [extension, { '/extends/0/hooks/1/slot': 'sidebar' }],
    [extension, { '/extends/0/app': 'traker' }],
    ...values(int, '/required_space', [-1, 1.5, 1e21]),
  ],
  passes: [
    [archbase, { '/window/minWidth': 0.5 }],
    [archbase, { '/name': 'a', '/sandbox': false }],
    [int, { '/required_space': 0, '/display_name': '' }],
    [extension, { [`${HOOK}/position`]: 'after:map' }],
  ],
});

test('INT refuses a whole number that is not written as one', () => {
  for (const written of ['1e6', '1000.0']) {
    expect(labels(retyped(int, '4200000', written))).toEqual(['invalid-value /required_space']);
  }
});
