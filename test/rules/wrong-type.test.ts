import { ruleCases, values } from '../support/engine';
import { app, archbase, int, tlfsuite, weft } from '../support/packages';

ruleCases('wrong-type', {
  fires: [
    ...values(archbase, '/description', [null, 1, []]),
    ...values(archbase, '/sandbox', ['yes', []]),
    ...values(archbase, '/contributes/commands', ['x', {}]),
    [archbase, { '/platform/minVersion': 1 }],
    [int, { '/version': 1 }],
    [int, { '/dependencies': null }],
    [app, { '/permissions': 'storage' }],
    [weft, { '/ui': 'index.html' }],
  ],
  passes: [
    [int, { '/license': null, '/required_space': null, '/file_hashes': null }],
    [tlfsuite, { '/scheme': null, '/icon': null, '/actions/0/title': null }],
    ...values(archbase, '/sandbox', [false, { url: 'https://example.org' }]),
  ],
});
