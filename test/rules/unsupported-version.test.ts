import { ruleCases, values } from '../support/engine';
import { archbase, int, tlfsuite } from '../support/packages';

ruleCases('unsupported-version', {
  fires: [
    [int, { '/version': '1.0.0' }],
    ...values(tlfsuite, '/version', ['0.9.0', '10.0.0']),
    [archbase, { '/$schema': 'https://archbase-workspace.dev/schemas/manifest.v10.json' }],
  ],
  passes: [
    [tlfsuite, { '/version': '1.12.0' }],
    [archbase, { '/$schema': './my.schema.json' }],
  ],
});
