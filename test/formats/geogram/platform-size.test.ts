import { MIB } from '../../../server/src/base/wording';
import { ruleCases } from '../../support/engine';
import { app } from '../../support/packages';

const on = (platform, bytes) => [
  app,
  { '/platforms/0': platform },
  { 'data.bin': new Uint8Array(bytes) },
  '/platforms/0',
];

ruleCases('platform-size', {
  fires: [on('web', 5 * MIB)],
  passes: [on('web', 4 * MIB), on('desktop', 6 * MIB)],
});
