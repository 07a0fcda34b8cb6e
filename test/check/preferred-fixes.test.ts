import { expect, test } from 'vitest';
import { fixAll } from '../../server/src/check/fix-all';
import { preferredFix } from '../../server/src/check/fix-choice';
import { applyEdits } from '../../server/src/document/text-edit';
import { runToEnd } from '../../server/src/engine/steps';
import { formats } from '../../server/src/formats';
import { checkedAt, recheckIn } from '../../server/src/workspace/findings';
import { Workspace } from '../../server/src/workspace/workspace';
import { MemoryDisk } from '../support/memory-disk';
import { app, archbase, filesIn, int, textOf, vary } from '../support/packages';
import { source } from '../support/source';

function fixed(pkg) {
  const workspace = new Workspace({ formats, local: new MemoryDisk(filesIn('/w/a', pkg)) });
  workspace.roots.set(['/w']);
  workspace.extent.set({ folders: ['/w'], manifests: [] });
  runToEnd(workspace.index.update());
  return fixAll(checkedAt(workspace, '/w/a/manifest.json'), recheckIn(workspace), preferredFix);
}

test('fixes that add to one list are all applied', () => {
  const keys = Array.from('abcdefghijklmnopqrstuvwxyz', (letter) => `app.${letter.repeat(9)}`);
  const { text } = fixed(vary(archbase, {}, source(keys.map((key) => `useSettingValue<number>('${key}');`).join(''))));
  expect(JSON.parse(text).contributes.settings.map(({ key }) => key)).toEqual(expect.arrayContaining(keys));
});

test('a name is not respelt to one that the same run has declared', () => {
  const body = "useSettingValue<number>('view.column'); useSettingValue<number>('view.columns');";
  const { text, files } = fixed(vary(archbase, {}, source(body)));
  expect([
    JSON.parse(text)
      .contributes.settings.slice(-2)
      .map(({ key }) => key),
    files,
  ]).toEqual([['view.column', 'view.columns'], []]);
});

test('two fixes in one other file become one change', () => {
  const pkg = vary(archbase, {}, source("useSettingValue('reading.keepDay'); sdk.commands.execute('reading.ad');"));
  expect(fixed(pkg).files.map(({ before, edits }) => applyEdits(before, edits))).toEqual([
    expect.stringContaining("useSettingValue('reading.keepDays'); sdk.commands.execute('reading.add');"),
  ]);
});

test.each([
  ['removes a key', vary(app, { '/team': 'tides' })],
  ['writes a stub', vary(int, { '/entry': 'quite-another' }, { 'payload/bin/backup-buddy': undefined })],
])('no fix is applied that %s', (_what, pkg) => {
  expect(fixed(pkg)).toMatchObject({ text: textOf(pkg), files: [], count: 0 });
});
