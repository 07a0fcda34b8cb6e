import { ruleCases } from '../../support/engine';
import { weft } from '../../support/packages';

const page = (html) => [weft, {}, { 'ui/index.html': html, 'ui/a.js': '', 'ui/a.css': '' }, '/ui/entry'];

ruleCases('page-module', {
  fires: [
    page('<script type="module" src="a.js"></script><link rel="stylesheet" crossorigin href="a.css">'),
    page('<link rel="stylesheet" crossorigin href="a.css">'),
    page('<script>import("./a.js")</script>'),
  ],
  passes: [
    page(
      '<script defer src="a.js"></script><script type="module">start()</script><script type="module" src="https://example.org/a.js"></script>',
    ),
  ],
});
