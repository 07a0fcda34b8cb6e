import { ruleCases, values } from '../../support/engine';
import { archbase as base } from '../../support/packages';

const EVENT = '/activationEvents/1';

ruleCases('activation-argument', {
  fires: values(base, EVENT, [
    'onFileType:',
    'onCommand: ',
    'onShortcut:Ctrl+Alt',
    'onSchedule:* * * *',
    'onSchedule:0 0 32 * *',
    'onSchedule:@yearly',
    'onSchedule:* * * * * * *',
  ]),
  passes: values(base, EVENT, [
    'onShortcut:F5',
    'onSchedule:@weekly',
    'onSchedule:30 */5 9-17 * JAN,JUL MON-FRI',
    'onSchedule:0 0 * * 7',
    'onSchedule:5/15 * * * *',
  ]),
});
