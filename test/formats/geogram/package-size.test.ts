import { MIB } from '../../../server/src/base/wording';
import { ruleCases } from '../../support/engine';
import { app } from '../../support/packages';

const holding = (bytes, name = 'data.bin', more = {}) => [app, {}, { [name]: new Uint8Array(bytes), ...more }, ''];

ruleCases('package-size', {
  fires: [holding(10 * MIB)],
  passes: [holding(9 * MIB), holding(11 * MIB, '.git/pack'), holding(11 * MIB, 'out/a.bin', { '.gitignore': 'out' })],
});
