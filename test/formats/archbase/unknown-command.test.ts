import { expect, test } from 'vitest';
import { labels, ruleCases, values } from '../../support/engine';
import { archbase as base, otherApp, vary } from '../../support/packages';
import { SDK_IMPORT, source } from '../../support/source';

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

test('a command that the source runs must be declared or registered by some app', () => {
  const running = vary(base, {}, source("sdk.commands.execute('b.run');"));
  expect(labels(running)).toEqual(['unknown-command /contributes/commands']);
  expect(labels(running, otherApp('b', {}, { 'src/App.tsx': `${SDK_IMPORT} useCommand('b.run');` }))).toEqual([]);
});
