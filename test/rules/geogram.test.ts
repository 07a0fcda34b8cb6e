import { expect, test } from 'vitest';
import { redact } from '../../server/src/core/format';
import { checkAll, checked, labels, ruleCases, values } from '../support/engine';
import { link } from '../support/memory-disk';
import { app, extension, filesIn, vary } from '../support/packages';

const MIB = 1024 * 1024;
const gui = (source, more = {}) => [app, {}, { 'main.js': source, ...more }, '/entry_points/gui'];
const calling = (code) => [app, {}, { 'api.js': `export function init() {}\n${code}` }, '/permissions'];
const holding = (bytes, fields = {}, name = 'data.bin', more = {}) => [
  app,
  fields,
  { [name]: new Uint8Array(bytes), ...more },
  Object.keys(fields)[0] ?? '',
];

ruleCases('export-missing', {
  fires: [
    gui('const s = "export function render() {}";'),
    gui('export default function render() {}'),
    gui('export { render as draw }; function render() {}'),
    gui("export * as view from './view.js';", { 'view.js': 'export function render() {}' }),
    gui("export * from './b.js';", { 'b.js': "export * from './main.js';" }),
    [extension, { '/extends/0/hooks/0/function': 'forecast' }],
    [app, { '/platform_overrides/mobile/entry_points/cli': 'main.js' }],
  ],
  passes: [
    gui('export const { view: [render = 1] } = {};'),
    gui('const a = 1; export { a as "render" };'),
    gui("export { draw as render } from './view.js';", { 'view.js': 'export const draw = 1;' }),
    gui("export * from './ui/a.js';", { 'ui/a.js': "export * from '../b.js';", 'b.js': 'export class render {}' }),
    gui("export * from 'some-package';"),
    gui('\uFEFF#!/usr/bin/env node\nawait 1; export function render() {}'),
  ],
});

test('a private key of any length is masked', () => {
  expect(redact(app.format, `nsec1${'q'.repeat(14e6)}`).includes('q')).toBe(false);
});

ruleCases('script-syntax', {
  fires: [
    gui('export function render(a: string) {}'),
    gui("import './b.js'; export function render() {}", { 'b.js': '(' }),
    [extension, {}, { 'main.js': '}' }, '/entry_points/gui'],
    [app, {}, { 'main.js': "import './api.js'; export function render() {}", 'api.js': '(' }, '/entry_points/api'],
  ],
  passes: [
    gui('export function render() {}', { 'unused.js': '(' }),
    gui(`export const render = ${'['.repeat(50_000)}${']'.repeat(50_000)};`),
  ],
});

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

ruleCases('package-size', {
  fires: [holding(10 * MIB)],
  passes: [
    holding(9 * MIB),
    holding(11 * MIB, {}, '.git/pack'),
    holding(11 * MIB, {}, 'out/a.bin', { '.gitignore': 'out' }),
  ],
});

ruleCases('platform-size', {
  fires: [holding(5 * MIB, { '/platforms/0': 'web' })],
  passes: [holding(4 * MIB, { '/platforms/0': 'web' })],
});

const { npub } = app.data.author;

ruleCases('npub', {
  fires: values(app, '/author/npub', ['', `${npub.slice(0, -1)}q`, 'ab'.repeat(32), 'npub1qqqqqqqqvv0ulk']),
  passes: [[app, { '/author/npub': npub.toUpperCase() }]],
});

ruleCases('secret-key', {
  fires: values(app, '/author/npub', ['nsec1abc', 'nostr:NSEC1ABC']),
  passes: [[app, { '/author/name': 'nsec' }]],
});

const iconOf = (width, height) => {
  const png = Buffer.from(app.files['assets/icon.png']);
  png.writeUInt32BE(width, 16);
  png.writeUInt32BE(height, 20);
  return [app, {}, { 'assets/icon.png': png }, '/icon'];
};

ruleCases('icon-size', { fires: [iconOf(256, 255), iconOf(512, 512)], passes: [iconOf(256, 256)] });

test('script-syntax and permission-missing link the place in the script', () => {
  const line = (source) =>
    checked(vary(app, {}, { 'api.js': `export function init() {}\n\n${source}` })).findings[0].related[0];
  for (const source of ['a b', 'geogram.network.get();']) {
    expect(line(source)).toMatchObject({ path: '/w/sample/api.js', range: { start: { line: 2 } } });
  }
});

test('a misspelt permission is not also a missing one', () => {
  expect(labels(vary(extension, { '/permissions/0': 'netwrok', '/platform_overrides': undefined }))).toEqual([
    'unknown-permission /permissions/0',
  ]);
});

test('a link that leaves the package is not read', () => {
  const files = {
    ...filesIn('/w/a', vary(app, {}, { 'main.js': link('../secret.js') })),
    '/w/secret.js': 'not JavaScript (',
  };
  const { results, disk } = checkAll(files);
  expect(results[0].findings).toEqual([]);
  expect(disk.calls.filter(([call, path]) => call === 'read' && /main|secret/.test(path))).toEqual([]);
});

test('only the header of an icon is read', () => {
  const { disk } = checkAll(filesIn('/w/a', app));
  expect(
    disk.calls.filter(([call, path]) => call === 'read' && path.endsWith('.png')).map(([, , bytes]) => bytes),
  ).toEqual([8, 24]);
});

test('a private key in any field is masked in the message', () => {
  const [{ message }] = checked(vary(app, { '/author/url': `nsec1${'q'.repeat(58)}` })).findings;
  expect(message).toMatch(/^"nsec1•+" is not a URL/);
});
