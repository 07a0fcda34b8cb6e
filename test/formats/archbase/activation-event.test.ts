import { ruleCases, values } from '../../support/engine';
import { archbase as base } from '../../support/packages';

const EVENT = '/activationEvents/1';

ruleCases('activation-event', {
  fires: values(base, EVENT, ['*', 'oncommand:reading.add', 'onCommand', 'onDesktopReady:now']),
  passes: values(base, EVENT, ['onDesktopReady', 'onFileType:.md']),
});
