import { expect, test } from 'vitest';
import { fixed, labels, ruleCases } from '../../support/engine';
import { app, extension, vary } from '../../support/packages';

const calling = (code) => [app, {}, { 'api.js': `export function init() {}\n${code}` }, '/permissions'];

ruleCases('permission-missing', {
  fires: [
    'geogram.network.fetch(u); geogram.network.fetch(v);',
    'globalThis.geogram?.["network"]?.fetch(u);',
    'const { network } = geogram; network.fetch(u);',
    'function f() { const { geogram: { network: { fetch } } } = globalThis; fetch(1); }',
    'geogram.events.on(`chat:${kind}`, f);',
  ].map(calling),
  passes: [
    '// geogram.network.fetch(u)',
    'other.geogram.network.fetch(u);',
    'function f(geogram) { geogram.network.fetch(u); }',
    'if (geogram.network) note();',
    'note(geogram.network.isOnline);',
    "geogram.events.on('bird-log:saved', f); geogram.host.name;",
  ].map(calling),
});

test('a misspelt permission is not also a missing one', () => {
  expect(labels(vary(extension, { '/permissions/0': 'netwrok', '/platform_overrides': undefined }))).toEqual([
    'unknown-permission /permissions/0',
  ]);
});

test.each([
  ["geogram.host.write('tracker');", ['network', 'host_read'], 'host_write'],
  ['', ['network'], 'host_read'],
])('an extension needs a permission for its host: %s', (code, permissions, needed) => {
  const pkg = vary(
    extension,
    { '/permissions': permissions, '/platform_overrides': undefined },
    { 'main.js': `${extension.files['main.js']}${code}` },
  );
  expect(JSON.parse(fixed(pkg)).permissions).toEqual([...permissions, needed]);
});

test('an absent list is added with what the scripts need', () => {
  expect(
    JSON.parse(fixed(vary(app, { '/permissions': undefined, '/platform_overrides': undefined }))).permissions,
  ).toEqual(['storage']);
});
