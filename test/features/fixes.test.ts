import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../server/src/document/text-edit';
import { disableRule } from '../../server/src/features/silence';
import { applied, changedFile, checked, fixed, labels } from '../support/engine';
import {
  ALL,
  app,
  archbase,
  extension,
  int,
  pointersOf,
  retyped,
  textOf,
  tlfsuite,
  vary,
  weft,
  withText,
} from '../support/packages';

const fixesOf = (pkg, ...others) => checked(pkg, ...others).findings[0].fixes();
const HOOK = '/extends/0/hooks/0';

describe('a version', () => {
  test.each([
    ['V2', '2.0.0', true],
    ['=v1.2.3', '1.2.3', true],
    ['version 1.2', '1.2.0', true],
    ['2024.01.05', '2024.1.5', true],
    ['1.0-beta.2+exp', '1.0.0-beta.2+exp', true],
    ['1.2.', '1.2.0', false],
    ['1.2.3.4', '1.2.3', false],
    ['1.2.3b2', '1.2.3-b2', false],
    ['1.2.3.RC1', '1.2.3-RC1', false],
    ['1.0.0-rc.01', '1.0.0-rc.1', false],
    ['1.0.0 beta 1', '1.0.0-beta.1', false],
    ['1,2,3', '1.2.3', false],
    ['1_2', '1.2.0', false],
    ['2024-01-05', '2024.1.5', false],
    ['.5', '0.5.0', false],
    ['^1.2', '1.2.0', false],

    ['1.x', '1.0.0', false],
    ['release-3.1', '3.1.0', false],
  ])('%j becomes %s', (typed, meant, safe) => {
    const [finding] = checked(vary(app, { '/version': typed })).findings;
    expect([finding.fixes()[0].title, finding.safe]).toEqual([`Change to "${meant}"`, safe]);
  });

  test('loses its suffix only when asked', () => {
    const [finding] = checked(vary(archbase, { '/version': '1.0-beta' })).findings;
    expect([finding.fixes()[0].title, finding.safe]).toEqual(['Change to "1.0.0"', false]);
  });

  test('keeps the digits of a number', () => {
    expect(fixed(retyped(weft, '"0.9.1"', '1.10 # soon'))).toContain('version = "1.10.0" # soon');
  });

  test('without digits gets guesses that no editor prefers', () => {
    expect(fixesOf(vary(app, { '/version': 'latest' })).map(({ arbitrary }) => arbitrary)).toEqual([true, true]);
  });
});

describe('a reserved name', () => {
  const suggestions = (fields, ...others) =>
    fixesOf(vary(app, fields), ...others).map(({ title }) => /"(.*)"/.exec(title)[1]);

  test('gets names from the id and the name first', () => {
    expect(suggestions({ '/folder_name': 'log', '/name': 'Vogel Tagebuch' })).toEqual([
      'bird-log',
      'vogel-tagebuch',
      'example-bird-log',
      'log-bird-log',
    ]);
  });

  test('gets several even where id and name are reserved too', () => {
    expect(suggestions({ '/folder_name': 'Chat', '/name': 'Chat', '/id': 'org.acme.chat' })).toEqual([
      'acme-chat',
      'chat-app',
      'my-chat',
    ]);
  });

  test('gets none that another package has', () => {
    expect(suggestions({ '/folder_name': 'log' }, vary(app, { '/id': 'a.b' }))).not.toContain('bird-log');
  });
});

test.each([
  [archbase, '/permissions/1', 'sys:clipboard:read', 'clipboard.read'],
  [weft, '/package/capabilities/3', 'clipboard-read', 'sys:clipboard:read'],
  [weft, '/package/capabilities/0', 'fs:write:app-data', 'fs:rw:app-data'],
  [weft, '/package/capabilities/2', 'net:fetch:https://example.org/api', 'net:fetch:example.org'],
  [weft, '/package/description', 'one\n  two', 'one two'],
  [weft, '/package/id', 'My-App', 'org.example.myapp'],
  [weft, '/ui/entry', 'index.html', 'ui/index.html'],
  [weft, '/ui/entry', '/ui/index.html', 'ui/index.html'],
  [app, '/platform_overrides/mobile/permissions/1', 'location', 'geolocation'],
  [app, '/platforms/0', 'windows', 'desktop'],
  [app, '/id', 'org.My-Team.BirdLog', 'org.myteam.bird-log'],
  [app, '/folder_name', '3D View', 'app-3-d-view'],
  [app, '/entry_points/gui', 'main.ts', 'main.js'],
  [app, '/repository', 'example.org/a.git', 'https://example.org/a.git'],
  [extension, `${HOOK}/icon`, 'wb-sunny', 'wb_sunny'],
  [extension, `${HOOK}/function`, 'forecast-tab', 'forecastTab'],
  [extension, '/extends/0/hooks/1/slot', 'map_overlay', 'map-overlay'],
  [archbase, '/activationEvents/1', '*', 'onDesktopReady'],
  [archbase, '/activationEvents/1', 'onSchedule:dayly', 'onSchedule:daily'],
  [archbase, '/activationEvents/0', 'onCommand:reading.ad', 'onCommand:reading.add'],
  [archbase, '/contributes/commands/0/keybinding', 'Command-Shift-l', 'Cmd+Shift+L'],
  [archbase, '/contributes/menus/application/1/when', "mode === 'a'", 'mode == a'],
  [archbase, '/contributes/settings/0/default', '30', 30],
  [archbase, '/lifecycle/singleton', 'true', true],
  [archbase, '/keywords', 'books', ['books']],
  [archbase, '/license', 'mit or apache 2', 'MIT OR Apache-2.0'],
  [int, '/install_path', '/', '/opt/backup-buddy'],
  [int, '/install_path', '/usr/local/', '/usr/local/backup-buddy'],
  [int, '/entry', 'Backup-Buddy', 'backup-buddy'],
  [int, '/desktop/categories/0', 'Games', 'Game'],
  [tlfsuite, '/actions/0/name', 'showAll', 'show_all'],
  [tlfsuite, '/scheme', 'Snippets://', 'snippets'],
  [tlfsuite, '/scheme', 'https', 'snippets'],
  [tlfsuite, '/version', 'v2', '1.0.0'],
])('the first fix is the nearest value: %#', (pkg, pointer, typed, meant) => {
  expect(fixed(vary(pkg, { [pointer]: typed }))).toBe(textOf(vary(pkg, { [pointer]: meant })));
});

test('a language is renamed to its code', () => {
  expect(fixed(retyped(app, '"de"', '"jp"'))).toBe(textOf(retyped(app, '"de"', '"ja"')));
});

test.each(ALL)('any absent required field of $format.id is inserted so that the manifest is well formed', (base) => {
  const missing = pointersOf(base.data).filter(
    (pointer) =>
      !/\d$/.test(pointer) && labels(vary(base, { [pointer]: undefined })).join() === `missing-field ${pointer}`,
  );
  expect(missing.length).toBeGreaterThan(4);
  // A sample cannot know the names that scripts and other fields use.
  const byName =
    /^(?:export-missing|permission-missing|unknown-command|setting-default|invalid-value \/platform_overrides)/;
  for (const pointer of missing) {
    const left = labels(withText(base, fixed(vary(base, { [pointer]: undefined }))));
    expect(
      left.filter((label) => !byName.test(label)),
      pointer,
    ).toEqual([]);
  }
});

test('an inserted field goes where the specification has it', () => {
  expect(fixed(vary(int, { '/install_scope': undefined }))).toBe(textOf(int));
  expect(fixed(vary(weft, { '/runtime': undefined }))).toBe(textOf(weft));
});

test('a misplaced key moves with its value and its comment', () => {
  const base = vary(weft, { '/package/capabilities': undefined });
  const line = "capabilities = [\n  'hw:gpu:render', # fast\n] # all\n";
  expect(fixed(retyped(base, '[runtime]\n', `[runtime]\n${line}`))).toBe(
    textOf(retyped(base, '\n\n[runtime]', `\n${line}\n[runtime]`)),
  );
  expect(JSON.parse(fixed(vary(archbase, { '/lifecycle': undefined, '/singleton': true })))).toEqual(archbase.data);
});

test("Cargo's authors become an author", () => {
  expect(fixed(retyped(weft, 'author = "Example Team"', 'authors = ["A", "B"]'))).toContain('\nauthor = "A, B"\n');
});

test('an unknown command can be declared', () => {
  const pkg = vary(archbase, { '/contributes/commands': undefined, '/contributes/menus': undefined });
  const { manifest, findings } = checked(pkg);
  expect(JSON.parse(applied(manifest, findings[0].fixes().at(-1))).contributes.commands).toEqual([
    { id: 'reading.add', title: 'Add' },
  ]);
});

test('no file is created under a name that no disk can hold', () => {
  expect(fixesOf(vary(int, { '/post_install': 'a\ud800' })).filter(({ files }) => files)).toEqual([]);
});

test('a created script has every export that the manifest needs', () => {
  const [fix] = fixesOf(vary(extension, {}, { 'main.js': undefined }));
  expect(fix.files[0].path).toBe('/w/sample/main.js');
  expect(labels(vary(extension, {}, { 'main.js': changedFile(fix) }))).toEqual([]);
});

test.each([
  [
    'const a = 1;\r\nconst b = 2;',
    "\r\n\r\nexport function render() {\r\n  return { type: 'Column', children: [] };\r\n}\r\n",
  ],
  ['function render() {}\n', '\nexport { render };\n'],
])('a missing export is added to %j', (source, addition) => {
  expect(changedFile(fixesOf(vary(app, {}, { 'main.js': source }))[0])).toBe(source + addition);
});

test.each(['delete', 'default', 'await', 'eval'])(
  'an export that is called %s is written so that it parses',
  (name) => {
    const withScript = (source) => vary(extension, { [`${HOOK}/function`]: name }, { 'main.js': source });
    const original = String(extension.files['main.js']);
    const added = changedFile(fixesOf(withScript(original)).at(-1));
    const created = changedFile(fixesOf(withScript(undefined))[0]);
    expect([labels(withScript(added)), labels(withScript(created))]).toEqual([[], []]);
  },
);

describe('fix-all', () => {
  const fixedAll = (pkg) => {
    const { manifest, fixAll } = checked(pkg);
    const { text, edits } = fixAll();
    expect(applyEdits(manifest.document.text, edits)).toBe(text);
    return text;
  };

  test('goes on through fixes that touch each other', () => {
    expect(fixedAll(vary(app, { '/permissions': Array(40).fill('storage'), '/version': 0.4 }))).toBe(textOf(app));
  });

  test('removes thousands of repeated keys and wraps thousands of values, on one line', () => {
    const action = (index) => ({ name: `a${index}`, args: [{ name: 'x', type: 'string' }] });
    const clean = JSON.stringify({ ...tlfsuite.data, actions: Array.from({ length: 3000 }, (_, at) => action(at)) });
    const sloppy = clean.replace(/"args":\[(.*?)\]/g, '"args":$1').replace(/"id":"\w+",/, (id) => id.repeat(3000));
    expect(fixedAll(withText(tlfsuite, sloppy))).toBe(clean);
  });

  test('changes no identity and no permission, and drops no comment', () => {
    const pkg = retyped(
      vary(app, { '/id': 'Org.Example.Log', '/folder_name': 'chat', '/permissions': [], '/platforms/0': 'Desktop' }),
      '{',
      '{ // mine',
    );
    expect(fixedAll(pkg)).toBe(textOf(pkg));
  });
});

test.each([
  ['', { rules: { npub: 'off' } }],
  ['{"exclude": []}', { exclude: [], rules: { npub: 'off' } }],
  ['{"rules": {"license": "info"}}', { rules: { license: 'info', npub: 'off' } }],
  ['{"rules": {"npub": "error"}}', { rules: { npub: 'off' } }],
])('a rule is switched off in %j', (text, expected) => {
  expect(JSON.parse(applyEdits(text, disableRule(text, 'npub')))).toEqual(expected);
});
