import { ruleCases } from '../../support/engine';
import { app } from '../../support/packages';

const MIB = 1024 * 1024;
const holding = (bytes, fields = {}, name = 'data.bin', more = {}) => [
  app,
  fields,
  { [name]: new Uint8Array(bytes), ...more },
  Object.keys(fields)[0] ?? '',
];

ruleCases('platform-size', {
  fires: [holding(5 * MIB, { '/platforms/0': 'web' })],
  passes: [holding(4 * MIB, { '/platforms/0': 'web' })],
});
