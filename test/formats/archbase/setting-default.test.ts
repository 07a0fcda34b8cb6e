import { ruleCases, values } from '../../support/engine';
import { archbase as base } from '../../support/packages';

ruleCases('setting-default', {
  fires: values(base, '/contributes/settings/0/default', ['30', true]),
  passes: [[base, { '/contributes/settings/0/default': 0 }]],
});
