import { ruleCases, values } from '../support/engine';
import { archbase, tlfsuite } from '../support/packages';

ruleCases('version-range', {
  fires: [...values(archbase, '/shared/react', ['latest', '^a']), [tlfsuite, { '/engines/launcher': 'new' }]],
  passes: values(archbase, '/shared/react', ['*', '18', '1.x || >=2.5.0', '1.0.0 - 2.0.0', '^1.0.0-beta.1']),
});
