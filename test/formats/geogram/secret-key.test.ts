import { expect, test } from 'vitest';
import { redact } from '../../../server/src/core/format';
import { checked, ruleCases, values } from '../../support/engine';
import { app, vary } from '../../support/packages';

test('a private key of any length is masked', () => {
  expect(redact(app.format, `nsec1${'q'.repeat(14e6)}`).includes('q')).toBe(false);
});

ruleCases('secret-key', {
  fires: values(app, '/author/npub', ['nsec1abc', 'nostr:NSEC1ABC']),
  passes: [[app, { '/author/name': 'nsec' }]],
});

test('a private key in any field is masked in the message', () => {
  const [{ message }] = checked(vary(app, { '/author/url': `nsec1${'q'.repeat(58)}` })).findings;
  expect(message).toMatch(/^"nsec1•+" does not have the form of a URL/);
});
