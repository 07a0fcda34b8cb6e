import { expect, test } from 'vitest';
import { changedFile, checked, ruleCases } from '../../support/engine';
import { int, vary } from '../../support/packages';

const unit = (text, fields = {}) => [
  int,
  fields,
  { 'services/backup-buddy.service': `[Service]\n${text}\n` },
  '/service',
];

ruleCases('unit-placeholder', {
  fires: [unit('User={{USER}}\nGroup={{GROUP}}'), unit('ExecStart={{ INSTALL_PATH }}/bin/backup-buddy')],
  passes: [
    unit('ExecStart={{INSTALL_PATH}}/bin/backup-buddy ${HOME}\n# {{OLD}}'),
    unit('User={{USER}}', { '/service': false }),
  ],
});

test('it links the line, and a near miss is mended', () => {
  const [{ related, fixes }] = checked(vary(...unit('ExecStart={{INSTALL_DIR}}/bin/backup-buddy'))).findings;
  expect([related[0].range.start, changedFile(fixes()[0])]).toEqual([
    { line: 1, character: 10 },
    '[Service]\nExecStart={{INSTALL_PATH}}/bin/backup-buddy\n',
  ]);
});
