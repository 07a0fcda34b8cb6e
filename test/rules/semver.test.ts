import { expect, test } from 'vitest';
import { checked, ruleCases, values } from '../support/engine';
import { app, archbase, tlfsuite, vary } from '../support/packages';

ruleCases('semver', {
  fires: [
    ...values(app, '/version', ['1.2', '01.2.3', '1.2.3-01', '1.2.3-', '', 1, '1.2.3\n']),
    [archbase, { '/version': '1.2.3+4' }],
    [tlfsuite, { '/version': 1 }],
  ],
  passes: values(app, '/version', ['0.0.0', '1.2.3-0.a-b+001', '10.20.30-1a']),
});

test.each(['1.2..3', '1..2.3', '1.2. .3', '1.2,,3'])('the doubled separator in %s starts no pre-release', (version) => {
  const [finding] = checked(vary(app, { '/version': version })).findings;
  expect(finding.fixes().map(({ title }) => title)).toEqual(['Change to "1.2.3"']);
});
