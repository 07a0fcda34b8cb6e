import { MIB } from '../../../server/src/base/wording';
import { elf } from '../../support/elf';
import { ruleCases } from '../../support/engine';
import { int } from '../../support/packages';

const holding = (text, padding = 0) => [
  int,
  {},
  {
    'payload/bin/backup-buddy': Buffer.concat([elf({ padding }), Buffer.from(`\0${text}\0`)]),
    'payload/share/pad/main.ui': '',
  },
  '/entry',
];

ruleCases('fixed-path', {
  fires: [holding('/usr/share/pad/main.ui'), holding('/usr/local/share/pad/main.ui', MIB - 309)],
  passes: ['/usr/share/pad/other.ui', '/usr/share', '/opt/usr/share/pad/main.ui', '/usr/bin/backup-buddy'].map((text) =>
    holding(text),
  ),
});
