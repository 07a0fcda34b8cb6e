import { expect, test } from 'vitest';
import { inertInList, inertInMessage } from '../../client/src/inert';

test('a message keeps a shell command as it is, so that it can be pasted', () => {
  const command = 'GPG_TTY=$(tty) gpg --clearsign';
  expect(inertInMessage(command)).toBe(command);
});

test("a manifest's text becomes no link in a message, and no icon in a list", () => {
  expect(inertInMessage('[a](command:b)')).toBe('[a]\u200b(command:b)');
  expect(inertInList('$(zap) a')).toBe('$\u200b(zap) a');
});
