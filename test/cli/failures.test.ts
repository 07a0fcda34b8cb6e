import { expect, test, vi } from 'vitest';
import { filesIn, int } from '../support/packages';
import { scratch } from '../support/scratch';
import { waybillInProcess } from '../support/terminal';

const fail = () => {
  throw new TypeError('first line\nsecond line');
};
const SAID = 'waybill: internal error: TypeError: first line\\nsecond line\n';

test('an unexpected exception is one line and exit code 2', () => {
  const { code, err } = waybillInProcess({ cwd: scratch(), out: fail }, 'schema', 'int');
  expect([code, err]).toEqual([2, SAID]);
});

test('so is one that comes after a command has begun to wait', async () => {
  const result = waybillInProcess(
    { cwd: scratch(filesIn('.', int)), interruptible: vi.fn(async () => fail()) },
    'pack',
  );
  expect([await result.code, result.err.slice(-SAID.length)]).toEqual([2, SAID]);
});
