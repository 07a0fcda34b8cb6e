import { ruleCases, values } from '../support/engine';
import { app, archbase, int, tlfsuite } from '../support/packages';

ruleCases('asset-missing', {
  fires: [
    [tlfsuite, { '/icon': 'icons/a' }],
    [int, { '/entry': 'other' }],
    [int, {}, { 'payload/bin/backup-buddy': undefined }, ''],
    [app, { '/signature/files': ['gone.js'] }, {}, '/signature/files/0'],
  ],
  passes: [
    ...values(archbase, '/icon', [
      'book-open',
      'https://example.org/a.png',
      '/static/a.png',
      'data:image/png;base64,AA',
    ]),
    [archbase, { '/exposes/.~1App': './src/App' }],
    [int, { '/desktop/icon': '/icons/none.png' }],
  ],
});
