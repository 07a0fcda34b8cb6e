import { expect, test } from 'vitest';
import { labels, ruleCases } from '../../support/engine';
import { archbase as base, vary } from '../../support/packages';

const EVENT = '/activationEvents/1';

ruleCases('auto-start', {
  fires: [
    [base, { '/lifecycle/autoStart': true }],
    [base, { '/lifecycle/autoStart': true, '/activationEvents': undefined }],
  ],
  passes: [
    [base, { '/lifecycle/autoStart': false }],
    [base, { '/lifecycle/autoStart': true, [EVENT]: 'onDesktopReady' }],
  ],
});

test('a misspelt start event is not also a missing one', () => {
  expect(labels(vary(base, { '/lifecycle/autoStart': true, [EVENT]: 'onDesktopready' }))).toEqual([
    `activation-event ${EVENT}`,
  ]);
});
