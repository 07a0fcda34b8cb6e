// Opens generated pages in Chromium by file://, and holds its failed requests against the findings.
/* global document, window */
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import fc from 'fast-check';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { samples } from '../fuzz/budget';
import { filesIn, vary, weft } from '../support/packages';
import { scratch } from '../support/scratch';
import { waybillInProcess } from '../support/terminal';

// One tab serves every page, since starting one takes far longer than loading a page.
let browser, page, failed;
beforeAll(async () => {
  browser = await chromium.launch({
    executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
  });
  page = await browser.newPage();
  page.on(
    'requestfailed',
    (request) => /NOT_FOUND|FAILED|INVALID_URL/.test(request.failure().errorText) && failed.push(request.url()),
  );
});
afterAll(() => browser.close());

async function open(cwd) {
  failed = [];
  await page.goto(`file://${cwd}/ui/index.html`);
  await page.evaluate(() => document.fonts.ready.then(() => new Promise((resolve) => setTimeout(resolve, 60))));
  const [title, color] = await page.evaluate(() => [document.title, window.getComputedStyle(document.body).color]);
  return { failed, title, color };
}

const rulesIn = (cwd) =>
  JSON.parse(waybillInProcess(cwd, 'check', '--format', 'json').out).files[0].findings.map(({ rule }) => rule);

// Each has @ for an address, and the ending of its file. Some load nothing.
const IN_HTML = [
  [
    'png',
    '<img src="@">',
    '<img srcset="@ 1x">',
    '<picture><source srcset="@"><img></picture>',
    '<video poster="@"></video>',
    '<input type=image src="@">',
    '<input type=text src="@">',
    '<a href="@">a</a>',
    '<svg><image href="@" width="9" height="9"/></svg>',
    '<template><img src="@"></template>',
    '<noscript><img src="@"></noscript>',
    '<p style="background: url(\'@\')">a</p>',
    '<table background="@"><td>a</table>',
    '<div src="@"></div>',
  ],
  ['html', '<iframe src="@"></iframe>', '<object data="@"></object>'],
  [
    'css',
    '<link rel=stylesheet href="@">',
    '<link rel=stylesheet crossorigin href="@">',
    '<link rel=canonical href="@">',
    '<style>@import "@";</style>',
  ],
  [
    'js',
    '<script src="@"></script>',
    '<script type=module src="@"></script>',
    '<script nomodule src="@"></script>',
    '<script type=text/plain src="@"></script>',
    '<script type=module>import "@"</script>',
    '<script>import("@")</script>',
    '<script>"import(\'@\')"</script>',
    '<script type=module>import "mapped"</script>',
  ],
];
const IN_CSS = [
  'X { background: url("@") }',
  'X { background: image-set("@" 1x) }',
  'X::before { content: url("@") }',
  'X::before { content: "url(@)" }',
  '/* X { background: url(@) } */',
  '@supports (background: url("@")) { X { color: red } }',
  '@namespace a url("@");',
  'X { --a: url("@") }',
  'X { --b: url("@"); background: var(--b) }',
  '@media all { X { border: 1px solid; border-image: url("@") 1 } }',
];
const CONSTRUCTS = [
  ...IN_HTML.flatMap(([ending, ...texts]) => texts.map((text) => [ending, text])),
  ...IN_CSS.map((css) => ['png', `<style>${css.replaceAll('X', 'b')}</style><b>a</b>`]),
];
const ADDRESSES = [
  './here',
  './here',
  './gone',
  '/here',
  './art/../here',
  './Here',
  './a%20b',
  './art/here',
  '../here',
];

const pages = fc.record({
  construct: fc.constantFrom(...CONSTRUCTS),
  address: fc.constantFrom(...ADDRESSES),
  suffix: fc.constantFrom('', '?v=1', '#a'),
  isInFrame: fc.boolean(),
});

test('a page has a finding exactly where one of its requests fails in Chromium', async () => {
  const seen = new Set();
  for (const {
    construct: [ending, text],
    address,
    suffix,
    isInFrame,
  } of samples(40, pages)) {
    const whole = `${address}.${ending}${suffix}`;
    const html = `<!doctype html><script type=importmap>{"imports": {"mapped": "${whole}"}}</script>${text.replace(/@(?![a-z])/, whole)}`;
    const present = Object.fromEntries(['here', 'a b', 'art/here'].map((name) => [`ui/${name}.${ending}`, ' ']));
    const files = isInFrame
      ? { 'ui/index.html': '<iframe src="inner.html"></iframe>', 'ui/inner.html': html }
      : { 'ui/index.html': html };
    const cwd = scratch(filesIn('.', vary(weft, {}, { ...present, ...files })));
    const [{ failed }, rules] = [await open(cwd), rulesIn(cwd)];
    expect(rules.length > 0, `${html} ${failed} ${rules}`).toBe(failed.length > 0);
    seen.add(rules.join());
    rmSync(cwd, { recursive: true });
  }
  expect([...seen]).toEqual(expect.arrayContaining(['', 'page-reference']));
}, 3_600_000);

const RECIPE = /```js\n(.*?)```/s.exec(readFileSync('docs/packing.md', 'utf8'))[1];

test.each([
  ["export default { build: { outDir: 'ui' } }", ['page-reference', 'page-reference']],
  ["export default { base: './', build: { outDir: 'ui' } }", ['page-module']],
  [RECIPE, []],
])('a Vite build works exactly where it has no finding: %#', async (config, rules) => {
  const root = scratch({
    ...filesIn('.', vary(weft, {}, { 'ui/index.html': undefined })),
    'vite.config.mjs': config,
    'index.html': '<!doctype html><script type="module" src="/main.js"></script>',
    'main.js': "import './main.css'; import('./title.js').then(({ title }) => (document.title = title));",
    'title.js': "export const title = 'Started';",
    'main.css': 'body { color: red }',
  });
  const { build } = await import('vite');
  await build({ root, logLevel: 'silent' });
  const { title, color } = await open(root);
  expect([rulesIn(root), title === 'Started' && color === 'rgb(255, 0, 0)']).toEqual([rules, rules.length === 0]);
});
