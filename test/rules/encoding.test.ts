import { ruleSnapshots } from '../support/engine';
import { int, textOf, tlfsuite, vary, weft, withText } from '../support/packages';

const saved = (pkg, encoding, mark = '') => withText(pkg, Buffer.from(mark + textOf(pkg), encoding));

ruleSnapshots('encoding', [
  ['a BOM', saved(int, 'utf8', '\uFEFF')],
  ['UTF-16', saved(weft, 'utf16le', '\uFEFF')],
  ['a legacy code page', saved(vary(tlfsuite, { '/name': 'Café' }), 'latin1')],
]);
