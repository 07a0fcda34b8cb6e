import { describe, expect, test } from 'vitest';
import { checked, labels, ruleCases, values } from '../support/engine';
import { archbase as base, vary } from '../support/packages';

const EVENT = '/activationEvents/1';
const ITEM = '/contributes/menus/application/0';
const KEYS = '/contributes/commands/1/keybinding';

const otherApp = (id, fields = {}) =>
  vary(base, {
    '/id': id,
    '/contributes': undefined,
    '/activationEvents': undefined,
    '/dependencies': undefined,
    ...fields,
  });

ruleCases('activation-event', {
  fires: values(base, EVENT, ['*', 'oncommand:reading.add', 'onCommand', 'onDesktopReady:now']),
  passes: values(base, EVENT, ['onDesktopReady', 'onFileType:.md']),
});

ruleCases('activation-argument', {
  fires: values(base, EVENT, [
    'onFileType:',
    'onCommand: ',
    'onShortcut:Ctrl+Alt',
    'onSchedule:* * * *',
    'onSchedule:0 0 32 * *',
    'onSchedule:@yearly',
    'onSchedule:* * * * * * *',
  ]),
  passes: values(base, EVENT, [
    'onShortcut:F5',
    'onSchedule:@weekly',
    'onSchedule:30 */5 9-17 * JAN,JUL MON-FRI',
    'onSchedule:0 0 * * 7',
    'onSchedule:5/15 * * * *',
  ]),
});

ruleCases('unknown-command', {
  fires: [
    [base, { [`${ITEM}/command`]: 'reading.ad' }],
    [base, { [EVENT]: 'onCommand:other.run' }],
  ],
  passes: [[base, { [`${ITEM}/command`]: 'ai-assistant.open' }]],
});

ruleCases('unknown-component', {
  fires: [[base, { '/contributes/widgets/0/component': 'Unread' }]],
  passes: [[base, { '/exposes': undefined }]],
});

ruleCases('keybinding', {
  fires: values(base, KEYS, ['', 'Ctrl+', 'Ctrl+A+B', 'Ctrl+K S', 'Ctrl-J', 'Super+J', 'Shift']),
  passes: values(base, KEYS, ['F2', 'option+META+/', 'j + control', 'Ctrl+ArrowUp']),
});

ruleCases('keybinding-conflict', {
  fires: values(base, KEYS, ['Option+Control+l', 'Meta+W', 'Shift+Ctrl+`', 'Cmd+,']),
  passes: [
    ...values(base, KEYS, ['Cmd+Alt+L', 'Ctrl+Shift+K']),
    [base, { '/contributes/commands/2': { id: 'ai-assistant.open', title: 'A', keybinding: 'Cmd+Shift+A' } }],
  ],
});

ruleCases('when-clause', {
  fires: values(base, `${ITEM}/when`, [
    'a || b',
    '(a)',
    'a > 1',
    'a === b',
    'a == "b"',
    'a &&',
    'a & b',
    'a = b',
    '!a == b',
    'a ==',
    'a and b',
    '!!a',
  ]),
  passes: values(base, `${ITEM}/when`, ['', '!a.b', 'a==b&&c!=1.5', 'file == notes/a-b.md']),
});

ruleCases('window-size', {
  fires: [
    [base, { '/window/minHeight': 700 }],
    [base, { '/window/defaultWidth': 1101 }],
    [base, { '/window/defaultHeight': 279 }],
  ],
  passes: [[base, { '/window': { defaultWidth: 5, minWidth: 5, maxWidth: 5, minHeight: 900 } }]],
});

ruleCases('setting-default', {
  fires: values(base, '/contributes/settings/0/default', ['30', true]),
  passes: [[base, { '/contributes/settings/0/default': 0 }]],
});

ruleCases('auto-start', {
  fires: [
    [base, { '/lifecycle/autoStart': true }],
    [base, { '/lifecycle/autoStart': true, '/activationEvents': undefined }],
  ],
  passes: [
    [base, { '/lifecycle/autoStart': false }],
    [base, { '/lifecycle/autoStart': true, [EVENT]: 'onDesktopReady' }],
  ],
});

ruleCases('container-name', {
  fires: values(base, '/name', ['reading-list', '2read']),
  passes: [
    [base, { '/name': '$lista_é' }],
    [base, { '/name': 'a b', '/runtime': 'iframe', '/sandbox': true }],
  ],
});

test('a misspelt start event is not also a missing one', () => {
  expect(labels(vary(base, { '/lifecycle/autoStart': true, [EVENT]: 'onDesktopready' }))).toEqual([
    `activation-event ${EVENT}`,
  ]);
});

describe('across apps', () => {
  const BOOKMARKS = 'org.example.bookmarks';

  test("another app's command is known", () => {
    expect(labels(otherApp('a', { '/activationEvents': ['onCommand:reading.archive'] }), base)).toEqual([]);
  });

  test("another app's keys are taken", () => {
    const other = otherApp('a', { '/contributes/commands': [{ id: 'a.run', title: 'A', keybinding: 'alt+ctrl+l' }] });
    expect(checked(base, other).findings).toMatchObject([
      { rule: { id: 'keybinding-conflict' }, related: [{ path: '/w/other0/manifest.json' }] },
    ]);
  });

  test.each([
    ['2.9.1', []],
    ['3.0.0', [`dependency-version /dependencies/${BOOKMARKS}`]],
    ['unreadable', []],
  ])('a dependency at %s', (version, expected) => {
    expect(labels(base, otherApp(BOOKMARKS, { '/version': version }))).toEqual(expected);
  });

  const needing = (id, needed) => otherApp(id, { '/version': '2.0.0', '/dependencies': { [needed]: '*' } });

  test('a cycle through three apps is named in full', () => {
    const [finding] = checked(base, needing(BOOKMARKS, 'c'), needing('c', base.data.id)).findings;
    expect(finding.message).toContain(`${base.data.id} → ${BOOKMARKS} → c → ${base.data.id}`);
  });

  test("a cycle among an app's dependencies is theirs, not its own", () => {
    expect(labels(base, needing(BOOKMARKS, 'c'), needing('c', BOOKMARKS))).toEqual([]);
  });
});
