import { ruleSnapshots } from '../support/engine';
import { int, vary, weft } from '../support/packages';

ruleSnapshots('archive', [
  ['a WEFT archive under another name', { ...weft, archive: 'download.app.tar.zst' }],
  [
    'an INT archive without a signature, and without a file',
    { ...vary(int, { '/file_hashes': { 'payload/a': '00' } }), archive: 'a.int' },
  ],
]);
