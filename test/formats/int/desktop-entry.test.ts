import { ruleCases } from '../../support/engine';
import { int } from '../../support/packages';

ruleCases('desktop-entry', {
  fires: [
    [int, { '/install_path': '/opt/Backup Buddy' }],
    [int, { '/entry': 'a b' }, { 'payload/bin/a b': '' }],
    ...['/description', '/display_name', '/desktop/icon', '/desktop/keywords/0'].map((pointer) => [
      int,
      { [pointer]: 'a\nb' },
    ]),
  ],
  passes: [
    [int, { '/install_path': '/opt/Backup Buddy', '/description': 'a\nb', '/desktop': null }],
    [int, { '/author': 'a\nb' }],
  ],
});
