import { expect, test, vi } from 'vitest';
import { filesIn, int } from '../support/packages';
import { scratch } from '../support/scratch';
import { waybill } from '../support/terminal';

const fail = () => {
  throw new TypeError('first line\nsecond line');
};
const SAID = 'waybill: internal error: TypeError: first line\\nsecond line\n';

test('an unexpected exception is one line and exit code 2', () => {
  const { code, err } = waybill({ cwd: scratch(), out: fail }, 'schema', 'int');
  expect([code, err]).toEqual([2, SAID]);
});

test('so is one that comes after a command has begun to wait', async () => {
  const result = waybill({ cwd: scratch(filesIn('.', int)), interruptible: vi.fn(async () => fail()) }, 'pack');
  expect([await result.code, result.err.slice(-SAID.length)]).toEqual([2, SAID]);
});
