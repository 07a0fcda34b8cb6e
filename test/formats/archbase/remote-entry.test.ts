import { expect, test } from 'vitest';
import { fixed, ruleCases, values } from '../../support/engine';
import { archbase, textOf, vary } from '../../support/packages';

const served = (origins, more) =>
  values(
    archbase,
    '/remoteEntry',
    origins.map((origin) => `http://${origin}/mf-manifest.json`),
    more,
  );

ruleCases('remote-entry', {
  fires: served(['localhost:3000', 'localhost:3010', 'localhost:4005', 'localhost:4100', '127.0.0.1:3100', '[::1]']),
  passes: [
    ...served(['localhost:3011', 'localhost', 'example.org:3001']),
    ...served(['localhost:3001'], { '/id': 'dev.archbase.reading' }),
    ...served(['127.0.0.1'], { '/sandbox': { url: 'https://example.org' } }),
  ],
});

test('one fix mends the host and the port', () =>
  expect(fixed(vary(...served(['127.0.0.1:3002'])[0]))).toBe(textOf(archbase)));
