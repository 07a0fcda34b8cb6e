import { ruleCases, values } from '../support/engine';
import { archbase, int, weft } from '../support/packages';

ruleCases('path-escape', {
  fires: [
    ...values(weft, '/ui/entry', ['ui/../ui/index.html', '/index.html', '/ui/index.html', 'C:\\ui.html', '..\\a.html']),
    [int, { '/install_path': '/opt/a/..' }],
  ],
  passes: [
    [int, { '/post_install': 'a..b' }, { 'a..b': '#!/bin/sh' }],
    [archbase, { '/entrypoint': '../sample/src/App.tsx' }],
  ],
});
