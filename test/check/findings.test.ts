import { expect, test } from 'vitest';
import { checked, labels } from '../support/engine';
import { app, archbase, extension, int, retyped, tlfsuite, vary, weft } from '../support/packages';

const HOOK = '/extends/0/hooks/0';

test.each([
  [vary(app, { '/version': 'v1' }), '"v1"'],
  [vary(app, { '/colour': { a: 1 } }), '"colour"'],
  [vary(app, { '/version': undefined }), '{'],
  [vary(app, { '/author/url': { a: 1 } }), '"url"'],
  [vary(extension, { [`${HOOK}/label`]: undefined }), '{'],
  [vary(archbase, { '/activationEvents/0': 'onCommand:nothing' }), 'nothing'],
  [vary(weft, { '/ui/entry': undefined }), 'ui'],
  [retyped(weft, 'version', 'vresion'), 'vresion'],
])('a finding marks only the fault: %#', (pkg, marked) => {
  const { manifest, findings } = checked(pkg);
  expect(findings.map(({ span }) => manifest.sourceOf(span))).toEqual([marked]);
});

test.each([
  [vary(int, { '/service': 'yes' }), 'ManifestParseError'],
  [vary(int, { '/post_install': '/bin/a' }), 'ValidationError'],
  [vary(int, { '/post_install': '../a' }), 'PathTraversalAttempt'],
  [vary(int, { '/install_scope': undefined }), 'MissingField'],
  [vary(int, { '/install_path': '/opt' }), undefined],
  [vary(tlfsuite, { '/actions/1/args/0/type': undefined }), 'ARG_SCHEMA_ERROR'],
  [vary(tlfsuite, { '/actions/1/name': 'show_all' }), 'DUPLICATE_ACTION_NAME'],
  [vary(tlfsuite, { '/version': 1 }), 'TYPE_ERROR'],
  [vary(tlfsuite, { '/id': 'A' }), undefined],
])("a finding carries the host's code: %#", (pkg, code) => {
  expect(checked(pkg).findings.map(({ hostCode }) => hostCode)).toEqual([code]);
});

test.each([
  [archbase, '/version', '1.0.0-a', '.a', 'semver'],
  [archbase, '/contributes/commands/0/keybinding', 'Ctrl+', 'aa', 'keybinding'],
  [app, '/version', '1.0.0-a', '.a', 'semver'],
  [app, '/author/npub', 'nsec1', 'qq', 'secret-key'],
  [int, '/name', '時', 'aa', 'invalid-format'],
  [int, '/package_version', '1.0.0-a', '.a', 'semver-advised'],
  [weft, '/package/id', 'a', '.a', 'invalid-format'],
])('a value of megabytes is a finding, and overflows no pattern: %#', (base, pointer, start, unit, rule) => {
  expect(labels(vary(base, { [pointer]: start + unit.repeat(7e6) }))).toContain(`${rule} ${pointer}`);
});
