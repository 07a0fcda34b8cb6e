import { ruleCases, values } from '../support/engine';
import { link } from '../support/memory-disk';
import { int, weft } from '../support/packages';

ruleCases('file-missing', {
  fires: [
    [weft, { '/ui/entry': 'caf\u00e9.html' }, { 'cafe\u0301.html': '' }],
    ...values(weft, '/ui/entry', ['ui', 'UI/index.html', 'ui\\index.html', 'ui/index.html/a', 'ui/index.html/']),
    [weft, { '/ui/entry': 'loop' }, { loop: link('loop') }],
    [int, { '/service_name': 'other' }, {}, '/service'],
  ],
  passes: [
    ...values(weft, '/ui/entry', ['ui/./index.html', 'ui//index.html']),
    [weft, { '/ui/entry': 'web/index.html' }, { web: link('ui') }],
    [int, { '/service': false, '/service_name': 'other' }],
  ],
});
