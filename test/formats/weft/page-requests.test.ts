// Which files a page asks for, one construct to a case. test/tools/browser.test.ts asks Chromium.
import { expect, test } from 'vitest';
import { pageRequests } from '../../../server/src/formats/weft/page/requests';
import { changedFile, checked } from '../../support/engine';
import { vary, weft } from '../../support/packages';

const opening = (html, files = {}) => checked(vary(weft, {}, { 'ui/index.html': html, ...files }));
const style = (css) => `<style>${css}</style>`;
const mapping = (map, specifier) =>
  `<script>let a;</script><script type=importmap>${JSON.stringify(map)}</script><script type=module>import "${specifier}"</script>`;

test.each([
  ['<picture><source srcset="a 2x, b" src=x><img></picture>', 'a b'],
  ['<video><source src=a srcset=x></video><audio><source src=b></audio><p><source src=x>', 'a b'],
  ['<link rel=preload imagesrcset="a 1x, b 2x">', 'a b'],
  ['<script type=" Module " src=a></script>', 'a'],
  ['<img src=" a ">', 'a'],
  ['<iframe srcdoc="Hello" src=x></iframe>', ''],
  ['<p>a { background: url(x) }</p><pre>import "./x"</pre>', ''],
  [mapping({ imports: { 'p/': './short/', 'p/q/': './long/' } }, 'p/q/a'), 'long/a'],
  [mapping({ imports: { other: './x', p: './a' } }, 'p'), 'a'],
  [mapping({ imports: { p: './x', 'q/': './y/' } }, './a'), 'a'],
  [mapping({ imports: { './': './lib/', './a': './b' } }, './a'), 'b'],
  [style('a { background: url("a"); color: rgb(0 0 0 / calc((1))); mask: url("b") }'), 'a b'],
  [style('a { --x: f(;background: url(x)); }'), ''],
  [style('@import url("a") supports(background: url(x)); @import "b"; a {} @import "y";'), 'a b'],
  [style('@charset "utf-8"; @import "a"; @namespace "n"; @import "x";'), 'a'],
  [style('content:hover url(x) {} a { content url(y) }'), ''],
  [style('@font-face { font-family: a; src: url(x); src: url(a) format("woff"), url(b); } p { src: url(y) }'), 'a b'],
  [style('@font-face { src: url("x") format("svg"), url(here), url(y) } p { background: url(a) }'), 'here a'],
  [style('@font-face { src: url(https://example.org/a), url(x) } @font-face { src: url(a) }'), 'a'],
  [style('@media all { src: url(x) } font-face { src: url(y) }'), ''],
  [style('@font-face { src: url(here) }') + style('@font-face { src: url(a) }'), 'here a'],
])('%s', (html, expected) => {
  const { requests } = pageRequests(opening(html, { 'ui/here': '' }).context);
  expect(requests.map(({ path }) => path?.slice('ui/'.length) ?? '?').join(' ')).toBe(expected);
});

test("a frame has its own import map, and a script has its page's", () => {
  const { context } = opening('<iframe src="in/a.html"></iframe>', {
    'ui/in/a.html': '<script type=importmap>{"imports": {"p": "./p.js"}}</script><script src="../s.js"></script>',
    'ui/s.js': 'import("p");',
  });
  expect(pageRequests(context).requests.at(-1).path).toBe('ui/in/p.js');
});

test.each([
  ['<p></p><iframe srcdoc="<img src=a>"></iframe>', 'has a frame with a srcdoc'],
  [mapping({ scopes: { './': { p: './a' } } }, 'p'), 'has an import map with scopes'],
  ['<script>import(name)</script>', 'computes an import'],
])('%s is not checked', (html, reason) => {
  const { findings, unchecked } = opening(html);
  expect([findings, unchecked.map(({ message }) => message)]).toEqual([[], [expect.stringContaining(reason)]]);
});

test('an import that is written out is checked in full', () => {
  expect(opening('<script>import("./a.js")</script>', { 'ui/a.js': '' }).unchecked).toEqual([]);
});

test('only a path from the root is made relative', () => {
  const fixesFor = (address) =>
    opening(`<img src="${address}">`, { 'ui/a/b': '' }).findings[0].fixes().map(changedFile);
  expect([fixesFor('/a/b'), fixesFor('//a/b')]).toEqual([['<img src="./a/b">'], []]);
});
