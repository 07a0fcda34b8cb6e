import { expect, test } from 'vitest';
import { fixed, ruleCases, values } from '../../support/engine';
import { archbase, vary } from '../../support/packages';

const WASM = { wasmUrl: 'a.wasm', moduleType: 'standalone', renderMode: 'dom' };

ruleCases('sandbox-url', {
  fires: [
    ...values(archbase, '/sandbox', [true, {}, { allow: [] }]),
    ...values(archbase, '/sandbox/url', ['file:///a.html', 'data:,a']),
  ],
  passes: [
    ...values(archbase, '/sandbox', [false, { url: 'HTTP://localhost:3010' }]),
    [archbase, { '/sandbox': true, '/wasm': WASM }],
  ],
});

test.each([false, undefined])('the fix for an iframe whose sandbox is %s gives it a URL', (sandbox) => {
  expect(JSON.parse(fixed(vary(archbase, { '/runtime': 'iframe', '/sandbox': sandbox }))).sandbox).toEqual({
    url: 'https://example.org',
  });
});
