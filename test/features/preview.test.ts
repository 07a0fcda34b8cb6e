import { expect, test } from 'vitest';
import { isReadable, preview } from '../../server/src/features/preview/preview';
import { renderPage, renderView } from '../../server/src/preview/html';
import { renderText } from '../../server/src/preview/text';
import { checked } from '../support/engine';
import {
  ALL,
  app,
  archbase,
  extension,
  int,
  keysOf,
  pointersOf,
  retyped,
  tlfsuite,
  vary,
  weft,
} from '../support/packages';

function modelOf(pkg, ...others) {
  const { context, findings } = checked(pkg, ...others);
  return preview(context, findings);
}

const textFor = (pkg, ...others) => renderText(modelOf(pkg, ...others), (text) => text);
const blocksOf = (pkg, title, ...others) =>
  modelOf(pkg, ...others).sections.find((section) => section.title === title).blocks;

test.each([
  [
    archbase,
    [
      'Opens at 720 × 480',
      'Archive Article  (when articleOpen)',
      'Unread Count  ./src/Unread.tsx',
      'At 08:00, only on Monday',
      '[not in this workspace]',
    ],
  ],
  [
    vary(archbase, { '/window': undefined, '/remoteEntry': './a.json' }),
    ['Opens at 800 × 600', 'At least 200 × 150', "relative to the shell's address"],
  ],
  [
    vary(int, { '/desktop/icon': 'a.png' }, { 'payload/share/icons/a.png': '' }),
    ['1. Verify the GPG signature', 'Icon=/opt/backup-buddy/share/icons/a.png'],
  ],
  [vary(app, { '/platforms/0': 'esp32' }), ['main.js  (does not run on esp32)']],
  [app, ['Install Vogelbuch?', '[no signature]', 'installed/bird-log/', 'of 10 MiB']],
  [extension, ['Previsão  forecastTab()', 'Refresh Forecast  refresh()', 'extensions/tracker/trail-weather.json']],
  [
    int,
    [
      '[needs root]',
      '[needs 4 MiB]',
      'Exec=/opt/backup-buddy/bin/backup-buddy',
      '/etc/systemd/system/backup-buddy.service',
    ],
  ],
  [
    vary(int, { '/install_scope': 'user', '/desktop/show_in_menu': false }),
    ['~/.local/bin/backup-buddy', '~/.config/systemd/user/', 'NoDisplay=true'],
  ],
  [
    tlfsuite,
    [
      'paste(title: string, plain?: boolean)',
      'today  snippets://open\n',
      'today  snippets://open?args=title%3Dtext%26plain%3Dtrue\n',
      `tlfsuite://open?app=snippets&args=${encodeURIComponent('{"action":"paste","params":{"title":"text","plain":true}}')}`,
    ],
  ],
  [
    weft,
    [
      '(enforced by the development version of WEFT)',
      '(mounted at /xdg/documents)',
      'Fetch from example.org',
      '~/.local/share/weft/apps/org.example.metronome/',
    ],
  ],
])('resolves what the host would: %#', (pkg, phrases) => {
  for (const phrase of phrases) expect(textFor(pkg)).toContain(phrase);
});

test('permissions are by risk, with the overrides of each platform', () => {
  const lists = blocksOf(app, 'Install prompt').filter(({ when }) => when.switch === 'Platform');
  expect(lists.map(({ when, items }) => [when.option, items.map(({ code }) => code)])).toEqual([
    ['desktop', ['storage']],
    ['mobile', ['geolocation', 'camera', 'storage']],
  ]);
});

test('tabs stand in the order of their positions, and a circle loses none', () => {
  const tab = (id, position) => ({ ...extension.data.extends[0].hooks[0], id, label: id, position });
  const hooks = [
    tab('c', 'after:b'),
    tab('x', 'after:y'),
    tab('b', 'end'),
    tab('a', 'start'),
    tab('m', 'after:map'),
    tab('y', 'after:x'),
  ];
  const [screen] = blocksOf(vary(extension, { '/extends/0/hooks': hooks }), 'Extended apps');
  expect(screen.tabs.map(({ label }) => label)).toEqual(['a', 'Its own tabs', 'm', 'b', 'c', 'x', 'y']);
});

test('a translated label without an id is matched by position', () => {
  expect(textFor(vary(extension, { '/translations/pt/extends/0/hooks': [{}, { label: 'Chuva' }] }))).toMatch(
    /Portuguese[^]*Forecast {2}forecastTab[^]*Chuva {2}rainRadar/,
  );
});

test('dependencies load before the apps that need them', () => {
  const other = (id, dependencies) => vary(archbase, { '/id': id, '/dependencies': dependencies });
  const [, order] = blocksOf(
    archbase,
    'Dependencies',
    other('org.example.bookmarks', { base: '*' }),
    other('base', {}),
  );
  expect(order.items.map(({ label }) => label)).toEqual(['base', 'org.example.bookmarks', archbase.data.id]);
});

test('what does not resolve is marked where it stands', () => {
  expect(textFor(vary(archbase, {}, { 'src/Unread.tsx': undefined }))).toMatch(
    /Unread Count.*\n +! warning: "\.\/src\/Unread\.tsx" does not exist/,
  );
  const [{ items }] = blocksOf(vary(tlfsuite, { '/actions/1/name': 'show_all' }), 'Actions and their deep links');
  expect(items.map(({ badge, children }) => [badge?.text, children.length])).toEqual([
    [undefined, 3],
    ['dropped by the specification', 3],
  ]);
});

test.each(ALL)("no text of a $format.id manifest becomes markup, a terminal's command or a leaked key", (base) => {
  const key = `nsec1${'q'.repeat(58)}`;
  const valueAt = (pointer) => keysOf(pointer).reduce((node, name) => node[name], base.data);
  for (const pointer of pointersOf(base.data).filter((each) => typeof valueAt(each) === 'string')) {
    const model = modelOf(vary(base, { [pointer]: `"><script>\x1b[2J ${key}` }));
    const page = renderPage(model, () => '') + renderView(model, []).body;
    expect(page, pointer).not.toContain('<script');
    expect(renderText(model, String), pointer).not.toContain('\x1b');
    if (base.format.secrets) expect(JSON.stringify(model), pointer).not.toContain(key);
  }
});

test('a page loads nothing from elsewhere, and a view asks only for places in the package', () => {
  const model = modelOf(vary(tlfsuite, { '/icon': 'https://example.org/icon.png' }));
  expect(renderPage(model, () => 'hash')).toContain(`default-src 'none'; img-src data:; style-src 'sha256-hash'`);
  expect(renderPage(model, String)).not.toMatch(/(?:src|href)=/);
  const actions = [];
  renderView(modelOf(weft), actions);
  expect(new Set(actions.map(({ reveal }) => reveal.path))).toEqual(
    new Set(['wapp.toml', 'app.wasm', 'ui/index.html'].map((name) => `/w/sample/${name}`)),
  );
});

test.each([
  ['"id": "snippets",', '"id": "snippets" // note\n', true],
  ['"snippets",', '"snippets', false],
  ['"actions": [', '"actions":', false],
])('readable after %j becomes %j: %s', (from, to, expected) => {
  expect(isReadable(checked(retyped(tlfsuite, from, to)).manifest)).toBe(expected);
});

test('a warning is drawn as a warning, and an error beside it wins', () => {
  const classesIn = (fields) => renderView(modelOf(vary(archbase, fields))).body.match(/(?<=class="problem )\w+/g);
  const warning = { '/contributes/commands/0/keybinding': 'Ctrl+K' };
  expect([classesIn(warning), classesIn({ ...warning, '/contributes/commands/0/icon': 1 })]).toEqual([
    ['warning'],
    ['error'],
  ]);
});
