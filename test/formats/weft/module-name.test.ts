import { expect, test } from 'vitest';
import { labels, ruleCases } from '../../support/engine';
import { vary, weft } from '../../support/packages';

ruleCases('module-name', {
  fires: [[weft, { '/runtime/module': 'out/app.wasm' }, { 'out/app.wasm': weft.files['app.wasm'] }]],
  passes: [[weft, { '/runtime/module': 'app.wasm' }]],
});

test('a misspelt module is a missing file, and no second mistake', () => {
  expect(labels(vary(weft, { '/runtime/module': 'App.wasm' }))).toEqual(['file-missing /runtime/module']);
});
