import { ruleCases, values } from '../../support/engine';
import { int } from '../../support/packages';

const FOR_USER = { '/install_scope': 'user', '/service': false };

ruleCases('install-scope', {
  fires: [
    ...values(int, '/install_path', ['/opt/a', '//usr/lib/a', '/var/lib/a', '/etc/a', '/srv/a'], FOR_USER),
    [int, { '/install_path': '/home/kim/a' }],
  ],
  passes: [
    ...values(int, '/install_path', ['/optional/a', '/tmp/a', '/var/home/kim/a'], FOR_USER),
    [int, { '/install_path': '/homes/kim/a' }],
  ],
});
