import { expect, test } from 'vitest';
import { runToEnd } from '../../server/src/engine/steps';
import { versionBumps } from '../../server/src/features/bump-version';
import { comparePackage } from '../../server/src/features/release/comparison';
import { checked } from '../support/engine';
import { app, archbase, int, tlfsuite, vary } from '../support/packages';

const levelOfChange = (before, after) =>
  runToEnd(comparePackage(checked(before).context, checked(after).context)).needs;

test.each([
  [int, { '/architecture': 'aarch64' }, 'major', 'major'],
  [int, { '/architecture': undefined }, 'minor', 'major'],
  [int, { '/service': false }, 'major', 'minor'],
  [vary(int, { '/service_name': undefined }), { '/service_name': 'backup-buddy' }, 'none', 'none'],
  [int, { '/desktop': undefined }, 'major', 'minor'],
  [int, { '/desktop/show_in_menu': false }, 'major', 'minor'],
  [vary(int, { '/desktop/mime_types': ['text/plain'] }), { '/desktop/mime_types': [] }, 'major', 'minor'],
  [int, { '/post_install': undefined }, 'patch', 'minor'],
  [int, { '/dependencies': [] }, 'patch', 'minor'],
  [int, { '/description': 'Other' }, 'patch', 'patch'],
  [app, { '/entry_points/api': undefined }, 'major', 'minor'],
  [app, { '/min_geogram_version': '9.0.0' }, 'major', 'patch'],
  [vary(archbase, { '/activationEvents': ['onFileType:.md'] }), { '/activationEvents': [] }, 'major', 'minor'],
  [vary(archbase, { '/shared': { a: '^1.0.0', b: '^1.0.0' } }), { '/shared/b': undefined }, 'patch', 'patch'],
  [vary(archbase, { '/platform': { os: ['linux', 'macos'] } }), { '/platform/os': ['linux'] }, 'major', 'minor'],
  [vary(tlfsuite, { '/engines': { tlfsuite: '>=1.0.0' } }), { '/engines/tlfsuite': '^2.0.0' }, 'major', 'patch'],
])('a change and its reverse have their levels: %#', (pkg, fields, level, reverse) => {
  const changed = vary(pkg, fields);
  expect([levelOfChange(pkg, changed), levelOfChange(changed, pkg)]).toEqual([level, reverse]);
});

test('a script that newly runs at install comes first, and says as whom', () => {
  const before = vary(int, { '/post_install': undefined, '/architecture': undefined });
  const [first] = runToEnd(comparePackage(checked(before).context, checked(int).context)).changes;
  expect(first.message).toBe('It now runs "scripts/install.sh" when it is installed, as root.');
});

test.each([
  ['2.1.5', ['2.1.5', '2.2.0', '3.0.0']],
  ['2.4.0', ['2.1.1', '2.4.0', '3.0.0']],
])('a wanted %s takes the place of the step of its level', (wanted, expected) => {
  expect(versionBumps(checked(int).manifest, wanted).bumps.map(({ version }) => version)).toEqual(expected);
});

test('the version that a comparison asks for is on offer, although no single step leads there', () => {
  const { bumps } = versionBumps(checked(int).manifest, '3.2.1');
  expect(bumps.map(({ version }) => version)).toEqual(['2.1.1', '2.2.0', '3.2.1']);
});
