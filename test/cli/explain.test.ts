import { expect, test } from 'vitest';
import { waybill } from '../support/terminal';

test("explain prints a rule's page with its examples", () => {
  const { code, out } = waybill('.', 'explain', 'reserved-name');
  expect(code).toBe(0);
  expect(out).toMatch(/^reserved-name \(error\)\n\nA name that the host keeps for itself\.\n/);
  expect(out).toContain('Bad (Geogram):\n\n    {\n      "folder_name": "chat"\n    }\n');
});

test('a slip gets the nearest id', () => {
  expect(waybill('.', 'explain', 'reserved-nam')).toMatchObject({
    code: 2,
    err: expect.stringContaining('"reserved-name"'),
  });
});

test('without a rule it lists them', () => {
  expect(waybill('.', 'explain').out).toContain('\nreserved-name: A name that the host keeps for itself.\n');
});
