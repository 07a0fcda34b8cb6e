import { ruleCases, values } from '../support/engine';
import { int } from '../support/packages';

const FOR_USER = { '/install_scope': 'user' };
const inHome = (folders) => folders.map((folder) => `/home/kim${folder}`);

ruleCases('install-path-shared', {
  fires: [
    ...values(int, '/install_path', [
      '/',
      '//',
      '/apps',
      '/opt/.',
      '//usr///local/',
      '/usr/local/share',
      '/usr/share/applications',
      '/var/lib',
      '/etc/systemd/system',
      '/root/.config',
    ]),
    ...values(
      int,
      '/install_path',
      inHome(['', '/', '/.local/bin', '/.config', '/Downloads', '/.local/share/applications']),
      FOR_USER,
    ),
    [int, { '/install_path': '/opt', ...FOR_USER }],
  ],
  passes: [
    ...values(int, '/install_path', [
      '/opt/a',
      '/usr/local/a',
      '/usr/lib/a',
      '/var/lib/a/',
      '/usr/share/a/bin',
      '/srv/a',
    ]),
    ...values(int, '/install_path', inHome(['/a', '/.local/share/a', '/Documents/a', '/.config/a']), FOR_USER),
  ],
});

ruleCases('install-scope', {
  fires: [
    ...values(int, '/install_path', ['/opt/a', '//usr/lib/a'], FOR_USER),
    [int, { '/install_path': '/home/kim/a' }],
  ],
  passes: [
    ...values(int, '/install_path', ['/optional/a', '/tmp/a'], FOR_USER),
    [int, { '/install_path': '/homes/kim/a' }],
  ],
});
