import { expect, test } from 'vitest';
import { checked, ruleCases } from '../../support/engine';
import { archbase, vary } from '../../support/packages';

const LIST = 'packages/core/src/knownManifests.ts';
const listing = (fields, edit = (text) => text) => ({
  [LIST]: `export const KNOWN_MANIFESTS: AppManifest[] = [${edit(JSON.stringify(vary(archbase, fields).data))}];`,
});

ruleCases('stale-copy', {
  fires: [
    [archbase, {}, listing({ '/version': '9.0.0' }), ''],
    [archbase, {}, listing({ '/window/defaultWidth': 777, '/description': undefined, '/source': 'local' }), ''],
  ],
  passes: [
    [archbase, {}, listing({})],
    [archbase, {}, listing({ '/id': 'org.example.other', '/version': '9.0.0' })],
    [archbase, {}, listing({ '/remoteEntry': 'X' }, (text) => text.replace('"X"', '`${HOST}/mf-manifest.json`'))],
    [archbase, {}, listing({ '/version': '9.0.0' }, (text) => text.replace(/\}$/, ', ...overrides }'))],
  ],
});

test('a list that does not parse is listed as not checked', () => {
  expect(checked(vary(archbase, {}, { [LIST]: 'const = 1;' })).unchecked.map(({ message }) => message)).toEqual([
    expect.stringContaining('knownManifests.ts does not parse'),
  ]);
});
