import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../server/src/document/text-edit';
import { versionBumps } from '../../server/src/features/bump-version';
import { hover } from '../../server/src/features/hover';
import { definitions, links } from '../../server/src/features/navigation';
import { outline } from '../../server/src/features/outline';
import { checked, referencesAt, renamedAt } from '../support/engine';
import { archbase, extension, int, textOf, tlfsuite, vary, weft, withText } from '../support/packages';

const user = vary(archbase, {
  '/id': 'org.example.user',
  '/contributes': undefined,
  '/dependencies': { [archbase.data.id]: '*' },
});

/** The subject, and the offset just inside the end of `text`. */
const at = (pkg, text, ...others) => ({
  ...checked(pkg, ...others),
  offset: textOf(pkg).indexOf(text) + text.length - 1,
});

test.each([
  [int, '"required_space', /bytes[^]*digits only/],
  [int, '"service', /Default: `false`/],
  [weft, '\nname', /required[^]*64 bytes/],
  [weft, 'net:fetch:example.org', /fetch from one domain[^]*medium/],
  [extension, '"network', /HTTPS[^]*medium/],
  [archbase, '0 8 * * 1', /08:00, only on Monday/],
  [archbase, 'onCommand:reading.add', /Add From Clipboard/],
  [archbase, '"component": "./Unread', /src\/Unread\.tsx/],
])('hover: %#', (pkg, text, says) => {
  const { context, offset } = at(pkg, text);
  expect(hover(context, offset).markdown).toMatch(says);
});

test("a manifest's Markdown stays text in a hover", () => {
  const { context, offset } = at(
    vary(archbase, { '/contributes/commands/0/title': '` [a](command:x)\n\n# b' }),
    'onCommand:reading',
  );
  expect(hover(context, offset).markdown.split('\n')[0]).toBe(
    '`` ` [a](command:x)\\n\\n# b ``, declared in this manifest.',
  );
});

describe('definitions and references', () => {
  const paths = (locations) => locations.map(({ path }) => path);

  test('reach across the workspace', () => {
    const command = at(user, 'onCommand:reading.add', archbase);
    expect(paths(definitions(command.context, command.offset))).toEqual(['/w/other0/manifest.json']);
    expect(referencesAt(command.context, command.offset, false)).toHaveLength(3);
    const dependency = at(user, `"${archbase.data.id}`, archbase);
    expect(definitions(dependency.context, dependency.offset)).toMatchObject([
      { path: '/w/other0/manifest.json', range: { start: { line: 1 } } },
    ]);
  });

  test('follow a re-export to the function', () => {
    const pkg = vary(
      extension,
      {},
      { 'main.js': "export * from './lib/all.js';", 'lib/all.js': extension.files['main.js'] },
    );
    const { context, offset } = at(pkg, 'rainRadar');
    expect(definitions(context, offset)).toEqual([
      { path: '/w/sample/lib/all.js', range: { start: { line: 8, character: 16 }, end: { line: 8, character: 25 } } },
    ]);
  });

  test('only a path that resolves is a link', () => {
    expect(paths(links(checked(vary(int, { '/pre_uninstall': 'gone.sh' })).context))).toEqual([
      '/w/sample/payload/bin/backup-buddy',
      '/w/sample/scripts/install.sh',
    ]);
  });
});

describe('rename', () => {
  function renamed(pkg, text, name, ...others) {
    const { context, offset } = at(pkg, text, ...others);
    return Object.values(renamedAt(context, offset, name).texts);
  }

  test.each([
    ['onCommand:reading.add', 'reading.add', 'reading."new"', 'reading.\\"new\\"'],
    [`"${archbase.data.id}`, archbase.data.id, 'org.example.shelf', 'org.example.shelf'],
  ])('changes %s in every manifest', (text, old, name, written) => {
    expect(renamed(user, text, name, archbase)).toEqual(
      [user, archbase].map((pkg) => textOf(pkg).replaceAll(old, written)),
    );
  });

  test("keeps a component to its own app, and leaves its file's path alone", () => {
    expect(renamed(archbase, '"./Unread', './Count', user)).toEqual([
      textOf(archbase).replaceAll('"./Unread"', '"./Count"'),
    ]);
  });

  test.each([
    ['"id": "reading.add', 'reading.archive', /already a command/],
    ['"id": "org.example', 'Not An Id', /form of an app id/],
    ['workspace.openSettings', 'a', /No manifest in this workspace declares/],
  ])('refuses at %s', (text, name, reason) => {
    expect(() => renamed(archbase, text, name)).toThrow(reason);
  });
});

test('the outline of TOML holds each table with its keys inside it', () => {
  const { manifest } = checked(withText(weft, 'ui.entry = "a"\n[package]\nid = "b"\n# c\n[runtime]\n'));
  const shown = outline(manifest).map(({ span, children }) => [
    manifest.sourceOf(span),
    children.map(({ name }) => name),
  ]);
  expect(shown).toEqual([
    ['ui.entry = "a"', ['entry']],
    ['[package]\nid = "b"', ['id']],
    ['[runtime]', []],
  ]);
  expect(outline(checked(int).manifest)).toEqual([]);
});

test("a bump goes to the field that is the package's version", () => {
  const { bumps } = versionBumps(checked(int).manifest);
  expect(bumps.map(({ edits }) => applyEdits(textOf(int), edits))).toEqual(
    ['2.1.1', '2.2.0', '3.0.0'].map((next) => textOf(vary(int, { '/package_version': next }))),
  );
  expect(versionBumps(checked(tlfsuite).manifest)).toMatch(/no version of the package/);
  expect(versionBumps(checked(vary(weft, { '/package/version': '1' })).manifest)).toMatch(/Mend it first/);
});
