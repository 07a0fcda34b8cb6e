// Holds the configuration that Waybill reads and writes against the schema of the Tauri CLI.
import { readFileSync } from 'node:fs';
import Ajv from 'ajv';
import fc from 'fast-check';
import JSON5 from 'json5';
import { stringify } from 'smol-toml';
import { expect, test } from 'vitest';
import { parseConfig } from '../../server/src/formats/tlfsuite/tauri/config';
import { holds } from '../fuzz/budget';
import { changedFile, checked, labels } from '../support/engine';
import { bundled, tlfsuite, vary } from '../support/packages';

const schema = JSON.parse(readFileSync('node_modules/@tauri-apps/cli/config.schema.json', 'utf8'));
const validate = new Ajv({ strict: false, unicodeRegExp: false, validateFormats: false }).compile(schema);
const faultsIn = (data) => (validate({ identifier: 'org.example.a', ...data }) ? [] : validate.errors);

const FILES = { '/usr/share/tlfsuite.json': 'tlfsuite.json' };

test.each([
  { resources: ['tlfsuite.json'] },
  { resources: { 'tlfsuite.json': '' } },
  { macOS: { files: FILES } },
  ...['deb', 'rpm', 'appimage'].map((kind) => ({ linux: { [kind]: { files: FILES } } })),
])('what is read as shipping the descriptor is valid: %j', (bundle) => {
  const pkg = vary(
    tlfsuite,
    { '/scheme': undefined, '/icon': undefined },
    { 'tauri.conf.json': JSON.stringify({ bundle }) },
  );
  expect([faultsIn({ bundle }), labels(pkg)]).toEqual([[], []]);
});

test('the schema refuses a key that Tauri lacks, and takes the example', () => {
  expect(faultsIn({ bundle: { resource: [] } })).not.toEqual([]);
  expect(faultsIn(JSON.parse(bundled.files['tauri.conf.json']))).toEqual([]);
});

const SYNTAXES = {
  'tauri.conf.json': (data) => JSON.stringify(data),
  'tauri.conf.json5': (data) => `// a comment\n${JSON5.stringify(data, null, 2)}`,
  'Tauri.toml': (data) => stringify(data),
};

const configs = fc.record(
  {
    bundle: fc.constantFrom(
      {},
      { resources: [] },
      { resources: ['icons/*', '../LICENSE'] },
      { resources: { 'a.dll': 'b.dll' } },
    ),
    plugins: fc.constantFrom(
      {},
      { 'deep-link': { desktop: { schemes: ['other'] } } },
      { 'deep-link': { desktop: [{ schemes: ['other'] }] } },
    ),
  },
  { requiredKeys: [] },
);

test('the fixes leave a valid configuration, in its own syntax', () => {
  const property = fc.property(
    configs,
    fc.constantFrom(...Object.keys(SYNTAXES)),
    fc.constantFrom('', 'src-tauri/'),
    (data, name, folder) => {
      let text = SYNTAXES[name]({ productName: 'A', ...data });
      const findings = () => checked(vary(tlfsuite, {}, { [folder + name]: text })).findings;
      expect(findings()).toHaveLength(3);
      for (let left = 3; left > 0; left--) text = changedFile(findings()[0].fixes()[0]);
      expect([findings(), faultsIn(parseConfig(name, text))]).toEqual([[], []]);
    },
  );
  holds(150, property);
});
