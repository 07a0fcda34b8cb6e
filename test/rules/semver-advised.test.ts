import { ruleCases, values } from '../support/engine';
import { int } from '../support/packages';

ruleCases('semver-advised', {
  fires: values(int, '/package_version', ['2024', 'nightly']),
  passes: [[int, { '/package_version': '1.0.0-rc.1', '/dependencies/0/min_version': '20.10' }]],
});
