import { ruleCases, values } from '../../support/engine';
import { archbase as base } from '../../support/packages';

const KEYS = '/contributes/commands/1/keybinding';

ruleCases('keybinding', {
  fires: values(base, KEYS, ['', 'Ctrl+', 'Ctrl+A+B', 'Ctrl+K S', 'Ctrl-J', 'Super+J', 'Shift']),
  passes: values(base, KEYS, ['F2', 'option+META+/', 'j + control', 'Ctrl+ArrowUp']),
});
