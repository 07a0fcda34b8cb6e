// Fixes that would change what the author meant.
import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lawfulFixes } from '../../server/src/check/trial';
import { startRun } from '../../server/src/cli/command';
import { applyEdits } from '../../server/src/document/text-edit';
import { disableRule } from '../../server/src/features/silence';
import { formats } from '../../server/src/formats';
import { createFix } from '../../server/src/rules/absent-file';
import { PackageFolder } from '../../server/src/workspace/package-folder';
import { checked } from '../support/engine';
import { archbase, int, vary } from '../support/packages';
import { scratch } from '../support/scratch';
import { withLinks } from '../support/system';

const titlesFor = (pkg) => checked(pkg).findings.flatMap((finding) => finding.fixes().map(({ title }) => title));

test.each(['no-network', '!network', '-network'])('the permission %s is only removed', (permission) => {
  expect(titlesFor(vary(archbase, { '/permissions': [permission] }))).toEqual([`Remove "${permission}"`]);
});

test.each(['tar | cpio', 'tar (<< 2)'])('the dependency %s does not become a name', (line) => {
  expect(titlesFor(vary(int, { '/dependencies': [line] }))).toEqual([]);
});

test('a version with an epoch gets no other version', () => {
  expect(checked(vary(int, { '/package_version': '1:2.3.4-1' })).findings).toHaveLength(1);
  expect(titlesFor(vary(int, { '/package_version': '1:2.3.4-1' }))).toEqual([]);
});

test.each([
  [{ '/homepage': 'https://example.org', '/url': 'https://example.org/app' }, ['Remove "url"']],
  [{ '/origin': 'https://example.org' }, ['Remove "origin"']],
  [{ '/description': undefined, '/author': { name: 'A', description: 'A team' } }, ['Remove "description"']],
  [{ '/author': { name: 'A' }, '/email': 'a@example.org' }, ['Move "email" to "author"', 'Remove "email"']],
])('a key moves only to where it means the same: %j', (fields, titles) => {
  expect(titlesFor(vary(archbase, fields))).toEqual(titles);
});

test('a fix that drops a comment of another file is not offered', () => {
  const {
    manifest,
    findings: [finding],
  } = checked(vary(int, { '/post_install': 'scripts/gone.sh' }));
  const change = (start, end) => ({
    title: `${start}`,
    files: [{ path: '/w/a.sh', before: 'true # why\n', edits: [{ start, end, text: 'x' }] }],
  });
  const tried = { ...finding, candidates: () => [change(0, 4), change(5, 10)] };
  expect(lawfulFixes({ manifest, findings: [tried] }, tried, () => []).map(({ title }) => title)).toEqual(['0']);
});

withLinks('no file is created over a link that dangles', () => {
  const folder = scratch({ 'scripts/other.sh': '' });
  symlinkSync('nowhere', `${folder}/scripts/setup.sh`);
  const { workspace } = startRun({ terminal: { cwd: folder }, formats });
  const files = new PackageFolder(workspace, folder);
  const creations = (path) => createFix(files.find(path), '', { files }).length;
  expect(['scripts/setup.sh', 'scripts/other.sh/a', 'scripts/new.sh'].map(creations)).toEqual([0, 0, 1]);
});

test('a rule that is switched off is off in the overrides too', () => {
  const override = (license) => ({ files: ['a'], rules: { license, semver: 'warning' } });
  const config = JSON.stringify({ overrides: [override('error')] });
  expect(JSON.parse(applyEdits(config, disableRule(config, 'license')))).toEqual({
    rules: { license: 'off' },
    overrides: [override('off')],
  });
});
