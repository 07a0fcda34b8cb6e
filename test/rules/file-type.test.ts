import { ruleCases } from '../support/engine';
import { PIPE } from '../support/memory-disk';
import { app, weft } from '../support/packages';

ruleCases('file-type', {
  fires: [
    [weft, {}, { 'app.wasm': '' }, '/runtime/module'],
    [app, {}, { 'assets/icon.png': 'GIF89a' }, '/icon'],
  ],
  passes: [
    [weft, {}, { 'app.wasm': Buffer.from('0061736d0e000100', 'hex') }],
    [weft, {}, { 'app.wasm': PIPE }],
  ],
});
