import { expect, test } from 'vitest';
import { severityAt } from '../../server/src/check/severities';
import { UNREADABLE } from '../../server/src/core/examples';
import { formats } from '../../server/src/formats';
import { readConfig } from '../../server/src/workspace/config';
import { searchIn } from '../../server/src/workspace/discovery';
import { checkedAt } from '../../server/src/workspace/findings';
import { labels, liveWorkspace } from '../support/engine';
import { archbase, filesIn, vary, weft } from '../support/packages';

const FAULTY = vary(weft, { '/package/version': '1' });
const scoped = (folder, config) => ({ folder, config: readConfig(formats, JSON.stringify(config)) });
const semver = (severity) => ({ rules: { semver: severity } });

test('each root has its own settings, a config wins over them, and both are followed', () => {
  const { workspace, write } = liveWorkspace({
    ...filesIn('/w/a/p', FAULTY),
    ...filesIn('/w/b/p', vary(FAULTY, { '/package/id': 'a.b.c' })),
  });
  const severities = () =>
    ['a', 'b'].map((root) => checkedAt(workspace, `/w/${root}/p/wapp.toml`).findings[0]?.severity);
  expect(severities()).toEqual(['error', 'error']);
  workspace.settings.set([scoped('/w/a', semver('info')), scoped('', semver('warning'))]);
  expect(severities()).toEqual(['info', 'warning']);
  write('/w/waybill.config.json', JSON.stringify({ overrides: [{ files: ['a'], ...semver('off') }] }));
  expect(severities()).toEqual([undefined, 'warning']);
});

test('a config that cannot be read is a bad one', () => {
  const { workspace } = liveWorkspace({ '/w/waybill.config.json': UNREADABLE });
  expect(workspace.policyIn('/w').configStatus.problems).toEqual(['It is not a readable file of at most 1 MiB.']);
});

test.each([
  [['a'], true],
  [['a', '!b/c'], true],
  [['!a/c', 'a'], true],
  [['a', '!a/c'], false],
  [['a', '!**/c'], false],
  [['b'], false],
])('"exclude": %j keeps a search out of the folder a: %s', (exclude, isSkipped) => {
  const { workspace } = liveWorkspace({
    '/w/a/c/x': '',
    '/w/.git/HEAD': '',
    '/w/waybill.config.json': JSON.stringify({ exclude }),
  });
  expect(searchIn(workspace, '/w').folders).toEqual(isSkipped ? [] : ['/w/a']);
});

test.each([
  ['/a/b', 'off'],
  ['/a/b/0', 'off'],
  ['/c', 'off'],
  ['/a/bc', 'error'],
  ['/a', 'error'],
])('an override of /a/b and /c gives %s the severity %s', (pointer, expected) => {
  const layers = [{ pointers: ['/a/b', '/c'], rules: new Map([['a', 'off']]) }];
  expect(severityAt(layers, { id: 'a', severity: 'error' }, pointer)).toBe(expected);
});

test('a rule that is off still runs where an override switches it on', () => {
  const overrides = [{ files: ['**'], pointers: ['/window'], rules: { 'window-size': 'error' } }];
  const config = JSON.stringify({ rules: { 'window-size': 'off' }, overrides });
  expect(labels(vary(archbase, { '/window/minHeight': 700 }, { 'waybill.config.json': config }))).toEqual([
    'window-size /window/minHeight',
  ]);
});
