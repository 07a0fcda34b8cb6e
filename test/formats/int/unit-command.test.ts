import { expect, test } from 'vitest';
import { changedFile, checked, ruleCases, values } from '../../support/engine';
import { int, vary } from '../../support/packages';

const SPACED = { '/install_path': '/opt/Backup Buddy', '/desktop': undefined };
const unit = (line, fields = {}, files = {}) => [
  int,
  fields,
  { 'services/backup-buddy.service': `[Service]\n${line}\n`, ...files },
  '/service',
];
const RUN = '{{INSTALL_PATH}}/bin/backup-buddy';

ruleCases('unit-command', {
  fires: [
    unit(`ExecStart=${RUN}`, SPACED),
    unit('ExecStop=/bin/rm \\\n {{INSTALL_PATH}}/lock', SPACED),
    unit(`ExecStart="${RUN}"`, { ...SPACED, '/install_path': '/opt/100%' }),
    unit('ExecStart={{INSTALL_PATH}}/bin/other'),
  ],
  passes: [
    unit(`ExecStart="${RUN}" '--in={{INSTALL_PATH}}'\nWorkingDirectory={{INSTALL_PATH}}\n# ExecStart=${RUN}`, SPACED),
    unit('ExecStartPre=-{{INSTALL_PATH}}/bin/other'),
    unit('ExecStart=/bin/sh {{INSTALL_PATH}}/made-later.sh'),
  ],
});

test.each([
  [unit(`ExecStart=+${RUN} --all`, SPACED), `ExecStart=+"${RUN}" --all`],
  [unit('ExecStart={{INSTALL_PATH}}/backup-buddy'), `ExecStart=${RUN}`],
])('the fix mends the line: %#', (each, line) => {
  expect(changedFile(checked(vary(...each)).findings[0].fixes()[0])).toBe(`[Service]\n${line}\n`);
});

ruleCases('invalid-format', {
  fires: [...values(int, '/service_name', ['a b', 'backup-buddy.service', '']), [int, { '/name': 'säkerhet' }]],
  passes: [
    [int, { '/name': 'säkerhet', '/service_name': 'backup-buddy' }],
    [int, { '/service_name': 'a b', '/service': false }],
  ],
});
