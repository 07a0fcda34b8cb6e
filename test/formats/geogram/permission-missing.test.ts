import { expect, test } from 'vitest';
import { labels, ruleCases } from '../../support/engine';
import { app, extension, vary } from '../../support/packages';

const calling = (code) => [app, {}, { 'api.js': `export function init() {}\n${code}` }, '/permissions'];

ruleCases('permission-missing', {
  fires: [
    'geogram.network.fetch(u); geogram.network.fetch(v);',
    'globalThis.geogram?.["network"]?.fetch(u);',
    'const { network } = geogram; network.fetch(u);',
    'function f() { const { host: { write } } = geogram; write(1); }',
    'geogram.host.list();',
    'geogram.events.on(`chat:${kind}`, f);',
  ].map(calling),
  passes: [
    '// geogram.network.fetch(u)',
    'other.geogram.network.fetch(u);',
    'function f(geogram) { geogram.network.fetch(u); }',
    'if (geogram.network) note();',
    "geogram.events.on('bird-log:saved', f); geogram.host.name;",
  ].map(calling),
});

test('a misspelt permission is not also a missing one', () => {
  expect(labels(vary(extension, { '/permissions/0': 'netwrok', '/platform_overrides': undefined }))).toEqual([
    'unknown-permission /permissions/0',
  ]);
});
