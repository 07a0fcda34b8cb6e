import { join } from 'node:path';
import { expect, test } from 'vitest';
import { filesIn, int, retyped, vary } from '../support/packages';
import { scratch } from '../support/scratch';
import { waybill } from '../support/terminal';

const faulty = vary(int, { '/license': '{0}' });
const report = (cwd, format) => waybill(cwd, 'check', '--format', format).out;
const inApps = (pkg) => join(scratch({ '.git/HEAD': '', ...filesIn('apps/a', pkg) }), 'apps');

test("a CI service gets paths from the repository's root, and a person from the current folder", () => {
  const cwd = inApps(faulty);
  expect(report(cwd, 'github')).toMatch(/^::warning file=apps\/a\/manifest.json,/);
  expect(report(cwd, 'sarif')).toContain('"uri": "apps/a/manifest.json"');
  expect(report(cwd, 'gitlab')).toContain('"path": "apps/a/manifest.json"');
  expect(report(cwd, 'text')).toMatch(/^a\/manifest.json:/);
});

test('a SARIF message doubles its braces, which would be placeholders', () => {
  expect(JSON.parse(report(inApps(faulty), 'sarif')).runs[0].results[0].message.text).toMatch(/^"\{\{0\}\}"/);
});

test("GitLab's fingerprint stays when a finding moves", () => {
  const [[before], [after]] = [faulty, retyped(faulty, '{', '{\n')].map((pkg) =>
    JSON.parse(report(inApps(pkg), 'gitlab')),
  );
  expect(before).toMatchObject({ check_name: 'license', severity: 'minor', fingerprint: after.fingerprint });
  expect(after.location.lines.begin).toBe(before.location.lines.begin + 1);
});
