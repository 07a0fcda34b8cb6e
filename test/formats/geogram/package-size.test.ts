import { ruleCases } from '../../support/engine';
import { app } from '../../support/packages';

const MIB = 1024 * 1024;
const holding = (bytes, fields = {}, name = 'data.bin', more = {}) => [
  app,
  fields,
  { [name]: new Uint8Array(bytes), ...more },
  Object.keys(fields)[0] ?? '',
];

ruleCases('package-size', {
  fires: [holding(10 * MIB)],
  passes: [
    holding(9 * MIB),
    holding(11 * MIB, {}, '.git/pack'),
    holding(11 * MIB, {}, 'out/a.bin', { '.gitignore': 'out' }),
  ],
});
