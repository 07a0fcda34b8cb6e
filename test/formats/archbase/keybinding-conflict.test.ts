import { expect, test } from 'vitest';
import { checked, ruleCases, values } from '../../support/engine';
import { archbase as base, otherApp } from '../../support/packages';

const KEYS = '/contributes/commands/1/keybinding';

ruleCases('keybinding-conflict', {
  fires: values(base, KEYS, ['Option+Control+l', 'Meta+W', 'Shift+Ctrl+`', 'Cmd+,']),
  passes: [
    ...values(base, KEYS, ['Cmd+Alt+L', 'Ctrl+Shift+K']),
    [base, { '/contributes/commands/2': { id: 'ai-assistant.open', title: 'A', keybinding: 'Cmd+Shift+A' } }],
  ],
});

test("another app's keys are taken", () => {
  const other = otherApp('a', { '/contributes/commands': [{ id: 'a.run', title: 'A', keybinding: 'alt+ctrl+l' }] });
  expect(checked(base, other).findings).toMatchObject([
    { rule: { id: 'keybinding-conflict' }, related: [{ path: '/w/other0/manifest.json' }] },
  ]);
});
