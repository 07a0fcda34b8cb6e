import { ruleCases } from '../support/engine';
import { archbase, int, weft } from '../support/packages';

ruleCases('duplicate-item', {
  fires: [
    [weft, { '/package/capabilities/3': 'fs:rw:app-data' }],
    [int, { '/desktop/keywords/1': 'backup' }],
    [archbase, { '/contributes/commands/2': { id: 'reading.add', title: 'A' } }, {}, '/contributes/commands/2/id'],
  ],
  passes: [
    [archbase, { '/contributes/menus/context': [{ command: 'reading.add' }, { command: 'reading.add', when: 'a' }] }],
  ],
});
