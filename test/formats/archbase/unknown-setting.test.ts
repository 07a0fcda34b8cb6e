import { expect, test } from 'vitest';
import { applied, changedFile, checked, fixed, labels, ruleCases } from '../../support/engine';
import { archbase, otherApp, sourced, vary } from '../../support/packages';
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

test.each([
  ["sdk.settings.get<number>('a.size') ?? 10", 'number', 10],
  ["sdk.settings.get('a.size') || -0.5", 'number', -0.5],
  ["const [size = 10] = useSettingValue<number>('a.size')", 'number', 10],
  ["const [size, setSize] = useSettingValue('a.size');\n show(other.size ?? 3, size ?? 1_000)", 'number', 1000],
  ["const size = sdk.settings.get('a.size'); show(size ?? 'large')", 'string', 'large'],
  ["(sdk.settings.get('a.size') as boolean) ?? true", 'boolean', true],
  ["sdk.settings.set('a.size', 3); sdk.settings.get('a.size') ?? 10", 'number', 10],
  ["sdk.settings.get<number>('a.size') ?? 10 * MINUTE", 'number', 0],
  ["sdk.settings.set('a.size', true)", 'boolean', false],
])('the setting that is declared for %s has the default that the code has', (body, type, value) => {
  const declared = JSON.parse(fixed(vary(sourced, {}, source(body)))).contributes.settings.at(-1);
  expect(declared).toMatchObject({ key: 'a.size', type, default: value });
});
