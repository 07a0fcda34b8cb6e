import { ruleCases, values } from '../support/engine';
import { int } from '../support/packages';

ruleCases('license', {
  fires: values(int, '/license', ['GPL', 'mit', '', 'MIT or', 'x'.repeat(400)]),
  passes: values(int, '/license', [
    'UNLICENSED',
    'Proprietary',
    'GPL-2.0+',
    'LicenseRef-Mine',
    'Apache-2.0 WITH LLVM-exception',
    '(MIT AND ISC) OR 0BSD',
  ]),
});
