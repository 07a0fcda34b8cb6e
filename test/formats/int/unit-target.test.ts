import { ruleCases } from '../../support/engine';
import { int } from '../../support/packages';

const wanted = (lines, scope = 'user') => [
  int,
  { '/install_scope': scope, '/install_path': scope === 'user' ? '/home/kim/a' : '/opt/a' },
  { 'services/backup-buddy.service': `[Install]\n${lines}\n` },
  '/service',
];

ruleCases('unit-target', {
  fires: [wanted('WantedBy=multi-user.target'), wanted('WantedBy = graphical.target multi-user.target')],
  passes: [
    wanted('WantedBy=default.target'),
    wanted('WantedBy=multi-user.target\nWantedBy=default.target'),
    wanted('# WantedBy=multi-user.target'),
    wanted('WantedBy=multi-user.target', 'system'),
  ],
});
