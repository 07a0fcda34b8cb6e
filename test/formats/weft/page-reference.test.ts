import { expect, test } from 'vitest';
import { checked, ruleCases } from '../../support/engine';
import { vary, weft } from '../../support/packages';

const page = (html, files = {}) => [weft, {}, { 'ui/index.html': html, ...files }, '/ui/entry'];
const styled = (css, files = {}) => page('<link rel=stylesheet href="css/a.css">', { 'ui/css/a.css': css, ...files });
const including = (...include) => ({ 'waybill.config.json': JSON.stringify({ pack: { include } }) });

ruleCases('page-reference', {
  fires: [
    page('<script type="module" src="/assets/index.js"></script>', { 'ui/assets/index.js': '' }),
    page('<img src=Logo.png>', { 'ui/logo.png': '' }),
    page('<link rel="stylesheet" href="../art/app.css">', { 'art/app.css': '' }),
    page('<img src="../../a.png">'),
    page('<img srcset="a,1.png 1x, b.png 2x">', { 'ui/a,1.png': '' }),
    page('<script src="//example.org/a.js"></script>'),
    page('<svg><use xlink:href="icons.svg#a"/></svg>'),
    page(
      '<script type="importmap">{"imports": {"a/": "./lib/"}}</script><script type="module">import "a/b.js"</script>',
    ),
    page('<script src="a.js"></script>', { 'ui/a.js': 'require("fs"); import("react");' }),
    page('<iframe src="b.html"></iframe>', { 'ui/b.html': '<video poster="a.png"></video>' }),
    styled('a { background: image-set("a.avif" type("image/avif")) }'),
    page('<img src="a.png">', { 'ui/a.png': '', ...including('!**/*.png') }),
    page('<p style="background: url(&quot;a.png&quot;)">'),
    page('<style>@import "a.css";</style>'),
    styled('a { background: url(/a.png) }', { 'ui/a.png': '' }),
    styled('@import url("b.css");', { 'ui/css/b.css': '@import "a.css"; a { background: url( b.png ) }' }),
  ],
  passes: [
    page(
      '<input type=text src=a.png><script type="text/template" src="a.js"></script><script nomodule src="b.js"></script>',
    ),
    styled('@namespace a url(b); @supports (background: url(c)) { a { behavior: url(d.htc) } } @import "late.css";'),
    styled(String.raw`a { background: url(\61 .png) }`, { 'ui/css/a.png': '' }),
    styled('@font-face { src: url(a.eot); src: url(a.eot) format("embedded-opentype"), url(a.woff), url(a.ttf) }', {
      'ui/css/a.woff': '',
    }),
    styled(`a { background: url(${' '.repeat(100_000)}`),
    page('<script src="./a%20b.js?v=2#c"></script><link rel="icon" href="data:,">', { 'ui/a b.js': '' }),
    page(
      '<!-- <script src="old.js"></script> --><template><img src="a.png"></template><script>"<img src=a.png>"</script>',
    ),
    page('<a href="/about">a</a><link rel="canonical" href="/"><img src="https://example.org/a.png"><img src="">'),
    page('<link rel="stylesheet" href="../art/app.css">', { 'art/app.css': '', ...including('art') }),
    styled('/* url(a.png) */ a { content: "url(a.png)"; fill: url(#shade); background: url("../a.png") }', {
      'ui/a.png': '',
    }),
  ],
});

test('a page with a <base> is listed as not checked', () => {
  const { findings, unchecked } = checked(vary(...page('<base href="../"><img src="a.png">')));
  expect([findings, unchecked.map(({ message }) => message)]).toEqual([
    [],
    [
      'ui/index.html has a <base> that moves its addresses, so Waybill did not check the files that the page loads. Open the page from the disk, and try it.',
    ],
  ]);
});
