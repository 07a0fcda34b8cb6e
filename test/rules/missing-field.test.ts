import { expect, test } from 'vitest';
import { labels, ruleCases, values } from '../support/engine';
import { app, archbase, extension, int, tlfsuite, weft, withText } from '../support/packages';

ruleCases('missing-field', {
  fires: [
    ...values(archbase, '/contributes/commands/0/id', [undefined]),
    [weft, { '/runtime': undefined }],
    [extension, { '/extends': undefined }],
    [
      extension,
      { '/entry_points/gui': undefined, '/entry_points/api': 'a.js' },
      { 'a.js': 'export function init() {}' },
    ],
    [app, { '/entry_points': undefined, '/entrypoints': { gui: 'main.js' } }],
    [archbase, { '/wasm': undefined, '/runtime': 'wasm', '/entrypoint': '' }],
    [archbase, { '/sandbox': undefined, '/runtime': 'iframe' }],
    [int, { '/entry': null }],
    [int, { '/entry': undefined, '/desktop': null, '/auto_launch': true }],
  ],
  passes: [
    [int, { '/entry': undefined, '/desktop': null }],
    [int, { '/entry': undefined, '/desktop': null, '/auto_launch': true, '/launch_command': '/bin/x' }],
    [extension, { '/extends/0/hooks': [] }],
  ],
});

test('an empty wapp.toml lacks its three tables, and an empty tlfsuite.json is one syntax error', () => {
  expect(labels(withText(weft, ''))).toEqual(['missing-field /package', 'missing-field /runtime', 'missing-field /ui']);
  expect(labels(withText(tlfsuite, ''))).toEqual(['syntax']);
});
