import { expect, test } from 'vitest';
import { unmarked } from '../../server/src/document/value';
import { complete } from '../../server/src/features/completion';
import { definitions } from '../../server/src/features/navigation';
import { preview } from '../../server/src/features/preview/preview';
import { renderText } from '../../server/src/preview/text';
import { importing } from '../support/components';
import { checked, referencesAt } from '../support/engine';
import { app, archbase, otherApp, sourced, textOf, vary, weft } from '../support/packages';
import { SDK_IMPORT, source } from '../support/source';

function at(text, files, ...others) {
  const pkg = vary(archbase, {}, files);
  return { ...checked(pkg, ...others), offset: textOf(pkg).indexOf(text) + 2 };
}

const lines = (places) =>
  places.map(({ path, range }) => `${path.replace('sample', 'a').replace('other0', 'b').slice(3)}:${range.start.line}`);

const CALLER = otherApp('b', {}, { 'src/App.tsx': `${SDK_IMPORT} useWorkspace().commands.execute('reading.add');` });

test('definition on a declared command goes to its handler', () => {
  const { context, offset } = at('"reading.archive"', source(''));
  expect(lines(definitions(context, offset))).toEqual(['a/src/App.tsx:5']);
});

test("references hold the uses in this app's code and in others'", () => {
  const { context, offset } = at('"reading.add"', source("sdk.commands.execute('reading.add');"), CALLER);
  expect(lines(referencesAt(context, offset, false)).filter((place) => place.includes('src'))).toEqual([
    'a/src/App.tsx:4',
    'a/src/App.tsx:6',
    'b/src/App.tsx:0',
  ]);
});

test.each([
  ['"reading.archive"', ['reading.lap']],
  ['"reading.keepDays"', ['reading.font']],
])('completion at %s offers what the code uses and the manifest lacks', (text, expected) => {
  const { context, offset } = at(
    text,
    source("useCommand('reading.lap'); useSettingValue('reading.font'); useSettingValue('workspace.theme');"),
  );
  expect(complete(context, offset, unmarked).map(({ label }) => label)).toEqual(expected);
});

test.each([
  [sourced, ['(handled at src/App.tsx:11)', 'Used by  src/App.tsx:7']],
  [vary(archbase, {}, source('')), ['storage  [low risk]\n    - Nothing in the code uses it.']],
  [app, ['Used by  api.js:2']],
])('the preview joins the manifest to the code: %#', (pkg, phrases) => {
  const { context, findings } = checked(pkg);
  for (const phrase of phrases) expect(renderText(preview(context, findings), String)).toContain(phrase);
});

test('the preview says what uses a WEFT capability, and calls none needless', async () => {
  const { context, findings } = checked(
    vary(
      weft,
      { '/package/capabilities': ['sys:notifications', 'net:fetch:*'] },
      { 'app.wasm': await importing('weft:app/notifications@0.1.0') },
    ),
  );
  expect(renderText(preview(context, findings), String).match(/Used by.*|Nothing in.*/g)).toEqual([
    'Used by  weft:app/notifications',
  ]);
});
