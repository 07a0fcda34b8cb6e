import { expect, test } from 'vitest';
import { messages, ruleCases, values } from '../../support/engine';
import { int, vary } from '../../support/packages';

ruleCases('path-escape', { fires: values(int, '/entry', ['/usr/bin/backup-buddy', '../a', '..']), passes: [] });

ruleCases('invalid-format', { fires: values(int, '/entry', ['bin/backup-buddy', './backup-buddy']), passes: [] });

ruleCases('invalid-value', { fires: values(int, '/entry', ['']), passes: [] });

test('an absolute entry is said to be deleted', () => {
  expect(messages(vary(int, { '/entry': '/usr/bin/backup-buddy' }))[0]).toMatch(
    /installer deletes the file.*Try "backup-buddy"/,
  );
});

ruleCases('recommended-field', {
  fires: [[int, { '/auto_launch': true }, {}, '/launch_command']],
  passes: values(int, '/launch_command', ['backup-buddy', '/usr/bin/env', ''], { '/auto_launch': true }),
});

ruleCases('asset-missing', { fires: values(int, '/launch_command', ['other', 'backup-buddy --all']), passes: [] });
