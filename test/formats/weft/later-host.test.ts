import { ruleCases, values } from '../../support/engine';
import { weft } from '../../support/packages';

const declaring = (...capabilities) => values(weft, '/package/capabilities/2', capabilities);

ruleCases('later-host', {
  fires: [
    [weft, { '/ui/entry': './ui/index.html' }],
    [weft, { '/runtime/module': './app.wasm' }],
    [weft, { '/ui/entry': 'data/index.html' }, { 'data/index.html': '' }],
    ...declaring('hw:gpu:render', 'net:fetch:Example.org', 'net:fetch:bücher.example.org', 'net:fetch:1.2.3'),
  ],
  passes: [[weft, { '/ui/close': 'ask' }], ...declaring('net:fetch:*', 'net:fetch:localhost', 'net:fetch:10.0.0.1')],
});
