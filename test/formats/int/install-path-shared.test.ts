import { expect, test } from 'vitest';
import { checked, ruleCases, values } from '../../support/engine';
import { int, vary } from '../../support/packages';

const FOR_USER = { '/install_scope': 'user', '/service': false };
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
      '/var/www/html',
      '/etc/ssh',
      '/boot/efi',
      '/var/lib/docker',
      '/etc/systemd/system',
      '/root/.config',
    ]),
    ...values(
      int,
      '/install_path',
      inHome([
        '',
        '/',
        '/.local/bin',
        '/.config',
        '/Downloads',
        '/Dokumente',
        '/Téléchargements/',
        '/文档',
        '/.local/share/applications',
      ]),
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

test.each(['~/apps/a', '/opt', '/home'])("no fix of %s names somebody's home", (path) => {
  const [{ fixes }] = checked(vary(int, { '/install_path': path, ...FOR_USER })).findings;
  expect(fixes().filter(({ title }) => title.includes('/home/'))).toEqual([]);
});
