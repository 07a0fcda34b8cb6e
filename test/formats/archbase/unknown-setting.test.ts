import { expect, test } from 'vitest';
import { applied, changedFile, checked, labels, ruleCases } from '../../support/engine';
import { archbase, otherApp, vary } from '../../support/packages';
import { SDK_IMPORT, source } from '../../support/source';

const reading = (body) => [archbase, {}, source(body), '/contributes/settings'];

ruleCases('unknown-setting', {
  fires: [
    "useSettingValue('a'); useSettingValue('a');",
    'sdk.settings.get(`a`);',
    "const KEY = 'a'; sdk.settings.onChange(KEY, f);",
  ].map(reading),
  passes: [
    "useSettingValue('reading.keepDays');",
    "useSettingValue('workspace.theme');",
    'useSettingValue(key);',
    "other.settings.get('a');",
  ].map(reading),
});

test("another app's setting is known", () => {
  const other = otherApp('b', {
    '/contributes/settings': [{ key: 'b.on', description: 'B', type: 'boolean', default: true }],
  });
  expect(labels(vary(...reading("useSettingValue('b.on');")), other)).toEqual([]);
});

test('the fixes respell the source, or declare the setting', () => {
  const { manifest, findings } = checked(vary(...reading("useSettingValue('reading.keepDay');")));
  const fixes = findings[0].fixes();
  expect(changedFile(fixes[0])).toBe(source("useSettingValue('reading.keepDays');")['src/App.tsx']);
  expect(JSON.parse(applied(manifest, fixes.at(-1))).contributes.settings[1].key).toBe('reading.keepDay');
});

test('one fix respells every script', () => {
  const call = "useSettingValue('reading.keepDay');";
  const pkg = vary(archbase, {}, { ...source(call, "import './b';"), 'src/b.ts': `${SDK_IMPORT} ${call}` });
  expect(checked(pkg).findings[0].fixes()[0]).toMatchObject({
    title: 'Change to "reading.keepDays" in 2 scripts',
    files: [{}, {}],
  });
});
