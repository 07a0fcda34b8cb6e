import { ruleCases } from '../../support/engine';
import { archbase, archbase as base } from '../../support/packages';

ruleCases('window-size', {
  fires: [
    [base, { '/window/minHeight': 700 }],
    [base, { '/window/defaultWidth': 1101 }],
    [base, { '/window/defaultHeight': 279 }],
    [archbase, { '/window': { maxWidth: 799 } }, {}, '/window/maxWidth'],
    [archbase, { '/window': { minHeight: 601 } }, {}, '/window/minHeight'],
  ],
  passes: [[base, { '/window': { defaultWidth: 5, minWidth: 5, maxWidth: 5, minHeight: 600 } }]],
});
