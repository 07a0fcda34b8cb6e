import { expect, test } from 'vitest';
import { labels, ruleCases, values } from '../../support/engine';
import { archbase as base, otherApp } from '../../support/packages';

const EVENT = '/activationEvents/1';
const ITEM = '/contributes/menus/application/0';

ruleCases('unknown-command', {
  fires: [
    [base, { [`${ITEM}/command`]: 'reading.ad' }],
    [base, { [EVENT]: 'onCommand:other.run' }],
  ],
  passes: values(base, `${ITEM}/command`, ['ai-assistant.open', 'notes.new', 'draw-wasm.save']),
});

test("another app's command is known", () => {
  expect(labels(otherApp('a', { '/activationEvents': ['onCommand:reading.archive'] }), base)).toEqual([]);
});
