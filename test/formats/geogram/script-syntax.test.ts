import { expect, test } from 'vitest';
import { checkAll, checked, labelOf, ruleCases } from '../../support/engine';
import { link } from '../../support/memory-disk';
import { app, extension, filesIn, vary } from '../../support/packages';

const gui = (source, more = {}) => [app, {}, { 'main.js': source, ...more }, '/entry_points/gui'];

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

test('script-syntax and permission-missing link the place in the script', () => {
  const line = (source) =>
    checked(vary(app, {}, { 'api.js': `export function init() {}\n\n${source}` })).findings[0].related[0];
  for (const source of ['a b', 'geogram.network.fetch();']) {
    expect(line(source)).toMatchObject({ path: '/w/sample/api.js', range: { start: { line: 2 } } });
  }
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

test('CommonJS is named, and gets no export', () => {
  const { findings } = checked(vary(...gui("const a = require('a'); module.exports = { render() {} };")));
  expect(findings.map((each) => [labelOf(each), each.fixes(), each.message.includes('CommonJS')])).toEqual([
    ['script-syntax /entry_points/gui', [], true],
  ]);
});
