import { ruleCases, values } from '../support/engine';
import { archbase, weft } from '../support/packages';

ruleCases('unknown-permission', {
  fires: [
    ...values(archbase, '/permissions/0', ['geolocation', 'storge', 'sys:clipboard:read', 'camera, microphone']),
    ...values(weft, '/package/capabilities/0', ['net:fetch:', 'fs:rw']),
  ],
  passes: values(weft, '/package/capabilities/0', ['net:fetch:*', 'net:fetch:localhost']),
});
