import { ruleCases } from '../../support/engine';
import { archbase as base } from '../../support/packages';

ruleCases('unknown-component', {
  fires: [[base, { '/contributes/widgets/0/component': 'Unread' }]],
  passes: [[base, { '/exposes': undefined }]],
});
