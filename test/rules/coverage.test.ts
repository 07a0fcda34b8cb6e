import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { allRules } from '../../server/src/check/catalogue';
import { formats } from '../../server/src/formats';

const paths = readdirSync('test', { recursive: true })
  .filter((name) => name.endsWith('.snap'))
  .map((name) => join('test', name).replaceAll('\\', '/'));
const findings = paths.flatMap((path) => readFileSync(path, 'utf8').split(/^(?=\w+\[)/m));

test('every snapshot has its test', () => {
  expect(paths.filter((path) => !existsSync(path.replace(/snapshots\/([^.]+).*/, '$1.test.ts')))).toEqual([]);
});

test.each(allRules(formats))('$id has a snapshot, which offers a fix if and only if the rule documents one', (rule) => {
  const own = findings.filter((finding) => finding.startsWith(`${rule.severity}[${rule.id}]`));
  expect(own).not.toEqual([]);
  expect(own.some((finding) => /^ {2}(?:Safe fix|Fix): /m.test(finding))).toBe(rule.fix !== undefined);
});
