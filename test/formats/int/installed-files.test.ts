import { ruleCases } from '../../support/engine';
import { int } from '../../support/packages';

const running = (program) => [
  int,
  {},
  { 'services/backup-buddy.service': `[Service]\nExecStart=${program}\n` },
  '/service',
];
const icon = (name, path) => [int, { '/desktop/icon': name }, { [path]: '' }];

ruleCases('unit-command', {
  fires: [running('/usr/bin/backup-buddy --daemon')],
  passes: [
    running('/usr/local/bin/backup-buddy'),
    running('/opt/backup-buddy/bin/backup-buddy'),
    running('/usr/bin/env /usr/bin/backup-buddy'),
  ],
});

ruleCases('desktop-entry', {
  fires: [
    icon('buddy', 'payload/share/icons/hicolor/48x48/apps/buddy.png'),
    icon('buddy', 'payload/share/pixmaps/buddy.xpm'),
  ],
  passes: [icon('folder', 'payload/share/pixmaps/buddy.xpm')],
});

ruleCases('asset-missing', {
  fires: [
    [int, { '/launch_command': '/opt/backup-buddy/backup-buddy' }],
    icon('/opt/backup-buddy/a.png', 'payload/b.png'),
  ],
  passes: [
    [int, { '/launch_command': '/usr/bin/xdg-open' }],
    [int, { '/launch_command': '/opt/backup-buddy/bin/backup-buddy' }],
    icon('/opt/backup-buddy/a.png', 'payload/a.png'),
  ],
});
