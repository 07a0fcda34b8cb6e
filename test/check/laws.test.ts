// One input for each way in which a fix, a suggestion or a message could do harm.
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { applied, checked, labels, messages } from '../support/engine';
import { app, archbase, int, retyped, textOf, tlfsuite, vary, weft, withText } from '../support/packages';

const CAPABILITY = '/package/capabilities/3';
const DESCRIPTION = '"Copies your documents to another disk"';
const withCapabilities = (...capabilities) => vary(weft, { '/package/capabilities': capabilities });

function resultsOf(pkg) {
  const { manifest, findings } = checked(pkg);
  expect(findings.map(({ message }) => message)).toHaveLength(1);
  return findings[0].fixes().map((fix) => (fix.files ? fix.title : applied(manifest, fix)));
}

function fixedAll(pkg) {
  const { fixAll } = checked(pkg);
  return fixAll().text;
}

describe('a merge conflict', () => {
  const conflict = (ours, theirs) => `<<<<<<< HEAD\n${ours}\n||||||| base\n${ours}\n=======\n${theirs}\n>>>>>>> topic`;
  test.each([
    [
      retyped(
        vary(archbase, { '/version': 'v1' }),
        '["storage", ',
        `[\n${conflict('"storage",', '"storage", "camera",')}\n`,
      ),
      1,
    ],
    [
      withText(
        weft,
        textOf(weft).replace(/^(?:name|entry) = .*/gm, (line) => conflict(line, line)),
      ),
      2,
    ],
    [retyped(int, '  "service"', '=======\n  "service"'), 1],
  ])('is named, is the only finding, and is left alone: %#', (pkg, count) => {
    expect(checked(pkg).findings.map(({ message, fixes }) => [/merge conflict/.test(message), fixes()])).toEqual(
      Array(count).fill([true, []]),
    );
    expect(fixedAll(pkg)).toBe(textOf(pkg));
  });

  test('is no conflict inside a string', () => {
    expect(labels(retyped(weft, '"Example Team"', '"""\n=======\n"""'))).toEqual([]);
  });
});

test.each([
  [int, DESCRIPTION, '"Draws “sketches”'],
  [int, DESCRIPTION, '"Takes 5”'],
  [int, '4200000', '"8.000"'],
  [int, '4200000', '8.000'],
  [archbase, '720', '"1.000"'],
  [weft, '"Example Team"', '"Team “A”'],
  [int, DESCRIPTION, '“Copy” and “restore”'],
  [weft, '"Example Team"', '“A” and “B”'],
])('fix-all leaves what may mean two things: %#', (base, from, to) => {
  const pkg = retyped(base, from, to);
  expect(fixedAll(pkg)).toBe(textOf(pkg));
});

test.each([
  [int, DESCRIPTION, "'Draws the user's sketches'", `"Draws the user's sketches"`, /single quotes/],
  [int, DESCRIPTION, '"The "best" copy, they say"', String.raw`"The \"best\" copy, they say"`, /quote inside/],
  [int, DESCRIPTION, '"Fast, "safe" copies"', String.raw`"Fast, \"safe\" copies"`, /quote inside/],
  [int, DESCRIPTION, '“Say “hi”, then go”', '"Say “hi”, then go"', /curly/],
  [int, DESCRIPTION, '"One,\n    two"', '"One, two"', /line break/],
  [int, '4200000', '8,000', '8000', /only digits/],
  [int, '4200000', '"8.000"', '8000', /is text/],
  [int, '"scripts/install.sh"', String.raw`"scripts\install.sh"`, '"scripts/install.sh"', /backslash/],
  [int, '"backup", "copy"', '"备份"，"复制"', '"备份","复制"', /U\+FF0C/],
  [int, '"service"', '"\u200bservice"', '"service"', /U\+200B/],
  [int, '"system"', '"system\u2060"', '"system"', /invisible character \(U\+2060\)/],
  [int, 'true', 'true\u200b', 'true', /U\+200B/],
  [int, '"GPL-3.0-or-later"', '"MIT/Apache-2.0"', '"MIT OR Apache-2.0"', /SPDX/],
  [int, '"GPL-3.0-or-later"', '"GPL-2 WITH Classpath-exception-2.0"', '"GPL-2.0 WITH Classpath-exception-2.0"', /SPDX/],
  [archbase, '720', '720px', '720', /no unit/],
  [archbase, '720', '"720px"', '720', /is text/],
  [archbase, '"clipboard.read"', '"camera, clipboard.read"', '"camera", "clipboard.read"', /several/],
  [archbase, '"storage", "clipboard.read"', '"storage", "storag"', '"storage"', /there already/],
  [archbase, '0 8 * * 1', '@yearly', '0 0 1 1 *', /cron/],
  [app, '"main.js"', '"main.js "', '"main.js"', /white space/],
  [weft, '"fs:read:xdg-documents"', '"fs:r:xdg-documents"', '"fs:read:xdg-documents"', /not a capability/],
  [weft, '"net:fetch:example.org"', '"net:fetch example.org"', '"net:fetch:example.org"', /not a capability/],
  [weft, '"ui/index.html"', '"ui/index.html#/home"', '"ui/index.html"', /"#"/],
  [weft, '"ui/index.html"', String.raw`"ui\index.html"`, '"ui/index.html"', /backslash/],
  [weft, '"org.example.metronome"', '"org.example"', '"org.example.app"', /three or more/],
  [weft, '"Example Team"', `'Sam's team'`, `"Sam's team"`, /apostrophe/],
  [weft, '", "net', '"，"net', '","net', /U\+FF0C/],
  [weft, 'author', 'aut\u200bhor', 'author', /U\+200B/],
  [weft, '[package]\n', '', '[package]\n', /header/],
  [weft, '[runtime]\n', '', '[runtime]\n', /header/],
  [weft, '[ui]', 'ui', '[ui]', /header/],
  [weft, '[package]', '```toml\n[package]', '[package]', /Markdown/],
])(
  'one mistake is one finding that names it, and its fix gives what was meant: %#',
  (base, from, typed, meant, cause) => {
    const pkg = retyped(base, from, typed);
    expect(messages(pkg)).toEqual([expect.stringMatching(cause)]);
    expect(resultsOf(pkg)[0]).toBe(textOf(retyped(base, from, meant)));
  },
);

test.each([
  [retyped(archbase, '"1.3.0"', '{{version}}'), /placeholder/],
  [retyped(archbase, '"1.3.0"', '"${VERSION}"'), /placeholder/],
  [retyped(weft, '"0.9.1"', '{{ version }}'), /placeholder/],
  [retyped(archbase, '720', '1e999'), /too large/],
  [retyped(weft, '"Example Team"', 'null'), /no null/],
  [retyped(int, '"/opt/backup-buddy"', String.raw`"C:\Apps\x"`), /backslash/],
  [vary(int, { '/license': 'Limited' }), /Use an id/],
  [vary(int, { '/license': 'MIT, Apache' }), /Use an id/],
  [vary(app, { '/version': '>=2.0.0 <3.0.0' }), /refuses it\.$/],
  [vary(weft, { '/package/id': 'org.sample.时钟' }), /a letter\.$/],
  [vary(weft, { '/ui/entry': 'https://example.org/a.html' }), /not as a URL/],
  [vary(weft, { [CAPABILITY]: 'net:fetch' }), /no domain/],

  [vary(archbase, { '/contributes/commands/0/keybinding': 'Ctrl-K' }), /"\+"\.$/],
  [retyped(app, '"de": {', '"de": {}, "de-AT": {'), /there already/],
])('where no fix obeys the laws, none is offered or suggested: %#', (pkg, says) => {
  expect([messages(pkg), resultsOf(pkg)]).toEqual([[expect.stringMatching(says)], []]);
});

test.each([
  [
    vary(int, { '/post_install': undefined, '/post_uninstall': 'a.sh' }, { 'scripts/install.sh': undefined }),
    /_install"|pre_/,
  ],
  [vary(int, { '/pre_install': 'scripts/install.sh' }), /uninstall/],
  [vary(int, { '/post_install': 'scripts/uninstall.sh' }), /"post_install": "payload/],
  [vary(archbase, { '/window': { minWidth: 5, min_width: 5 } }), /maxWidth/],
  [withCapabilities('fs:app-data'), /fs:rw/],
  [withCapabilities('fs:ro:app_data'), /fs:rw/],
  [vary(int, { '/install_path': String.raw`C:\Apps\x` }), /"\/C:/],
])('no fix means the opposite, grants more or is nonsense: %#', (pkg, bad) => {
  expect(
    [...resultsOf(pkg), ...messages(pkg)].filter((text) =>
      bad.test(text.replace(/"post_install": "scripts|"pre_install"/g, '')),
    ),
  ).toEqual([]);
});

test('a suggested name shows its invisible character', () => {
  const pkg = vary(archbase, { '/contributes/commands/1/id': '\u200breading.archive' });
  expect(messages(pkg)).toContainEqual(expect.stringMatching(/Did you mean ".*U\+200B.*reading\.archive"/));
});

test('a slip on one line of a TOML list hides none on the next', () => {
  const pkg = withText(
    weft,
    textOf(weft).replace(/capabilities = .*/, 'capabilities = [\n  "hw:gpu:render,\n  "hw:gpu:compute,\n]'),
  );
  expect(messages(pkg)).toEqual(Array(2).fill('This string has no closing quote.'));
});

test('a list is not joined over its comments', () => {
  const [{ fixes }] = checked(
    retyped(weft, 'author = "Example Team"', 'authors = [\n  "A", # lead\n  "B",\n]'),
  ).findings;
  expect(fixes().map(({ title, arbitrary }) => [title, arbitrary])).toEqual([['Remove "authors"', true]]);
});

test('a Markdown fence around JSON is one finding, and fix-all removes both its lines', () => {
  const pkg = withText(int, `\`\`\`json\n${textOf(int)}\`\`\`\n`);
  expect([labels(pkg), fixedAll(pkg)]).toEqual([['syntax'], textOf(int)]);
});

test('fix-all removes no repeat where two objects have run together', () => {
  const pkg = retyped(
    tlfsuite,
    '"type": "string",\n          "required": true\n        },\n        {',
    '"type": "boolean",\n "required": true,',
  );
  expect(fixedAll(pkg)).toBe(textOf(pkg));
});

test('fix-all leaves a safe fix that would bring a finding, and makes the others', () => {
  const pkg = vary(archbase, { '/window/minWidth': '5000', '/lifecycle/singleton': 'true' });
  expect(fixedAll(pkg)).toBe(textOf(vary(pkg, { '/lifecycle/singleton': true })));
});

test('a check tries no fix', () => {
  const parse = vi.spyOn(int.format.syntax, 'parse');
  onTestFinished(() => parse.mockRestore());
  expect(labels(vary(int, { '/license': 'Apache 2' }))).toEqual(['license /license']);
  // Once for the index, and once for the check.
  expect(parse).toHaveBeenCalledTimes(2);
});

const titles = (pkg) => checked(pkg).findings.flatMap((finding) => finding.fixes().map(({ title }) => title));
const withEvent = (event) => vary(archbase, { '/activationEvents/1': event });

test.each([
  [vary(archbase, { '/permissions/1': 'net:fetch:example.org' }), 'network'],
  [vary(archbase, { '/permissions/1': 'notifications-off' }), 'notifications'],
  [vary(archbase, { '/permissions/1': 'notificationsoff' }), 'notifications'],
  [vary(archbase, { '/permissions/1': 'camera:ro' }), 'camera'],
  [vary(archbase, { '/permissions/1': '//camera' }), 'camera'],
  [vary(archbase, { '/platform': { os: ['linux', 'windows-off'] } }), 'windows'],
  [vary(app, { '/platforms': [...app.data.platforms, 'webless'] }), 'web'],
  [withEvent('onDesktopClose'), 'onDesktopReady'],
  [withEvent('onSchedule:biweekly'), 'weekly'],
  [withEvent('onSchedule:weekday'), 'weekly'],
])('what grants or triggers something, and has another word, gets the valid values and Remove: %#', (pkg, valid) => {
  const [message] = messages(pkg);
  expect(message).toContain(valid);
  expect(message).not.toContain('Try');
  expect(titles(pkg)).toEqual([expect.stringMatching(/^Remove/)]);
});

test.each([
  [vary(archbase, { '/permissions/1': 'notifcations' }), 'notifications'],
  [vary(archbase, { '/platform': { os: ['win'] } }), 'windows'],
  [withEvent('onDesktopRedy'), 'onDesktopReady'],
  [withEvent('onSchedule:weeky'), 'onSchedule:weekly'],
])('the same words are respelt, and a start is completed: %#', (pkg, meant) => {
  expect(titles(pkg)).toEqual([`Change to "${meant}"`]);
});

test("a user's install path is added as a blank, never as the folder of all homes", () => {
  const pkg = vary(int, { '/install_scope': 'user', '/service': false, '/install_path': undefined });
  expect(resultsOf(pkg).map((text) => JSON.parse(text).install_path)).toEqual(['']);
});

test('a table is added although its file is still to be made', () => {
  expect(resultsOf(vary(weft, { '/ui': undefined }, { 'ui/index.html': undefined }))).toEqual([
    expect.stringContaining('[ui]\nentry = "ui/index.html"'),
  ]);
});

test('one fix removes all comments', () => {
  const pkg = retyped(archbase, '{\n', '{\n  // One\n  /* Two */ /* Three */\n');
  expect(resultsOf(pkg).map((text) => text.replace(/^ +\n/m, ''))).toContain(textOf(archbase));
});
