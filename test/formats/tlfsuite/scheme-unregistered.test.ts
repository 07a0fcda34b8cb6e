import { expect, test } from 'vitest';
import { changedFile, checked, labels, ruleCases } from '../../support/engine';
import { tlfsuite, vary } from '../../support/packages';

const registering = (desktop) => [
  tlfsuite,
  {},
  {
    'tauri.conf.json': JSON.stringify({
      bundle: { resources: ['*'] },
      plugins: desktop && { 'deep-link': { desktop } },
    }),
  },
  '/scheme',
];

ruleCases('scheme-unregistered', {
  fires: [undefined, {}, [], { schemes: ['other'] }, [{ schemes: [] }]].map(registering),
  passes: [{ schemes: ['a', 'snippets'] }, [{ schemes: ['a'] }, { schemes: ['snippets'] }]].map(registering),
});

test.each([undefined, [], [{ schemes: ['a'] }], { schemes: ['a'] }].map((desktop) => [desktop]))(
  'the fix registers it beside %j',
  (desktop) => {
    const [{ fixes }] = checked(vary(...registering(desktop))).findings;
    expect(labels(vary(tlfsuite, {}, { 'tauri.conf.json': changedFile(fixes()[0]) }))).toEqual([]);
  },
);

test('the other fix takes the scheme that is there', () => {
  expect(checked(vary(...registering({ schemes: ['snip'] }))).findings[0].fixes()[1].title).toBe('Change to "snip"');
});
