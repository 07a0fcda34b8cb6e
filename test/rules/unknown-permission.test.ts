import { ruleCases, values } from '../support/engine';
import { archbase, weft } from '../support/packages';

ruleCases('unknown-permission', {
  fires: [
    [archbase, { '/permissions/0': 'geolocation' }],
    ...values(weft, '/package/capabilities/0', ['net:fetch:', 'fs:rw']),
  ],
  passes: values(weft, '/package/capabilities/0', ['net:fetch:*', 'net:fetch:localhost']),
});
