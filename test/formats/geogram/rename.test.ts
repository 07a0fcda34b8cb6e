import { describe, expect, test } from 'vitest';
import { groupBy } from '../../../server/src/base/collections';
import { basename } from '../../../server/src/base/paths';
import { applyEdits } from '../../../server/src/document/text-edit';
import { definedNameAt } from '../../../server/src/features/rename-defined';
import { checked } from '../../support/engine';
import { extension, textOf, vary } from '../../support/packages';

function renamed(files, name = 'view', to = 'tab') {
  const pkg = vary(extension, { '/extends/0/hooks/0/function': name }, files);
  const { changes } = definedNameAt(checked(pkg).context, textOf(pkg).indexOf(`"function": "${name}"`) + 14).rename(to);
  return Object.fromEntries(
    Array.from(
      groupBy(changes.slice(1), ({ path }) => basename(path)),
      ([name, own]) => [
        name,
        applyEdits(
          own[0].before,
          own.flatMap(({ edits }) => edits),
        ),
      ],
    ),
  );
}

test.each([
  [
    'export function view() { view(); a.view; ({ view }); (view) => view; } export { view as b };',
    'export function tab() { tab(); a.view; ({ view: tab }); (view) => view; } export { tab as b };',
  ],
  ['export const { view } = all();', 'export const { view: tab } = all();'],
  ['function view() {} export { view };', 'function view() {} export { view as tab };'],
  ['function a() {} export { a as view };', 'function a() {} export { a as tab };'],
])('the export is renamed: %s', (before, after) =>
  expect(renamed({ 'main.js': before })).toEqual({ 'main.js': after }),
);

test.each([
  ["import { view } from './main.js'; view();", "import { tab } from './main.js'; tab();"],
  ["import { view } from './a.js'; let tab = view;", "import { tab as view } from './a.js'; let tab = view;"],
  ["import * as all from './a.js'; all.view();", "import * as all from './a.js'; all.tab();"],
  ["export { view } from './a.js';", "export { tab as view } from './a.js';"],
])('and what imports it: %s', (before, after) => {
  const files = { 'main.js': "export * from './a.js';", 'a.js': 'export function view() {}', 'test.js': before };
  expect(renamed(files)).toEqual({ 'a.js': 'export function tab() {}', 'test.js': after });
});

test.each([
  [{}, 'render', 'tab', /Geogram's own/],
  [{}, 'forecastTab', 'init', /cannot name/],
  [{}, 'forecastTab', 'refresh', /exports "refresh" already/],
  [
    { 'test.js': "import('./main.js').then((all) => all.forecastTab);" },
    'forecastTab',
    'tab',
    /"test\.js" may reach it/,
  ],
])('it is refused: %#', (files, name, to, says) => expect(() => renamed(files, name, to)).toThrow(says));

describe("a widget's handler", () => {
  const withView = (text) => ({ 'main.js': `export function view() {} ${text}` });

  test.each([
    "({ type: 'Button', onPressed: 'NAME', icon: 'view', text: 'The view' });",
    'geogram.ui.update("a", { onTap: on ? "NAME" : "other" });',
    'button.onChanged = `NAME`;',
  ])('is renamed with its function: %s', (text) => {
    expect(renamed(withView(text.replace('NAME', 'view')))).toEqual({
      'main.js': `export function tab() {} ${text.replace('NAME', 'tab')}`,
    });
  });

  test.each([
    "button('Look', 'view');",
    "const NAME = 'view'; ({ type: 'Button', onPressed: NAME });",
    "({ type: 'ListView', onItemBuild: 'view' });",
  ])('that may be given the name stops the rename: %s', (text) =>
    expect(() => renamed(withView(text))).toThrow('main.js:1 has the name in a string that may be a handler'),
  );
});
