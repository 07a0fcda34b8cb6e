import { readSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { readStandardInput } from '../../server/src/node/standard-input';

vi.mock('node:fs', () => ({ readSync: vi.fn() }));

test('input that does not block is waited for', () => {
  const notYet = () => {
    throw Object.assign(new Error('not yet'), { code: 'EAGAIN' });
  };
  const gives = (text) => (_, chunk) => new TextEncoder().encodeInto(text, chunk).written;
  for (const step of [notYet, gives('la'), notYet, gives('te'), gives('')]) readSync.mockImplementationOnce(step);
  expect(readStandardInput().toString()).toBe('late');
});
