import { ruleCases } from '../support/engine';
import { app, archbase, extension, int, tlfsuite, weft } from '../support/packages';

const HOOK = '/extends/0/hooks/0';

ruleCases('unknown-field', {
  fires: [
    [int, { '/colour': 1 }],
    [archbase, { '/contributes/comands': archbase.data.contributes.commands, '/contributes/commands': undefined }],
    [app, { '/extends': [{ app: 'nowhere' }] }],
    [extension, { [`${HOOK}/slot`]: 'nowhere' }],
    [weft, { '/runtime/capabilities': [] }],
  ],
  passes: [
    [weft, { '/$schema': 'x' }],
    [tlfsuite, { '/$schema': 1 }],
    [extension, { [`${HOOK}/type`]: 'data_type', [`${HOOK}/schema`]: { any: [null] } }],
  ],
});
