// What Waybill says of a host is so.
import { expect, test } from 'vitest';
import { hover } from '../../server/src/features/hover';
import { preview } from '../../server/src/features/preview/preview';
import { checked, messages } from '../support/engine';
import { archbase, int, pointersOf, textOf, tlfsuite, vary, weft } from '../support/packages';

const CLAIMS_OF_HOST = /(?:host|launcher|installer|shell|validator) (?:refuses|skips|requires|needs|ignores|cannot)/;

test.each([
  [weft, '/package/version', '1.0'],
  [weft, '/package/description', 'a\nb'],
  [weft, '/package/description', 'a'.repeat(257)],
  [int, '/version', undefined],
  [int, '/homepage', 'example.org'],
])('only the specification forbids it: %#', (base, pointer, value) => {
  const [message] = messages(vary(base, { [pointer]: value }));
  expect([message.includes('specification'), CLAIMS_OF_HOST.test(message)]).toEqual([true, false]);
});

test.each([
  [weft, '/package/id', 'the host refuses it'],
  [int, '/install_scope', 'the installer refuses it'],
  [archbase, '/version', "the shell's validator refuses it"],
])('the host refuses it: %#', (base, pointer, verdict) => {
  expect(messages(vary(base, { [pointer]: '?' }))[0]).toContain(verdict);
});

test('every error in a TLF descriptor cites the specification, and nothing claims an act of the launcher', () => {
  const findings = pointersOf(tlfsuite.data).flatMap((pointer) =>
    [null, 1, '', 'A B', '2.0.0', 'a'.repeat(200), 'show_all', { x: 1 }].flatMap(
      (value) => checked(vary(tlfsuite, { [pointer]: value })).findings,
    ),
  );
  const errors = findings.filter(({ severity }) => severity === 'error');
  expect(errors.length).toBeGreaterThan(50);
  expect(errors.filter(({ message }) => !message.includes('specification'))).toEqual([]);
  expect(findings.filter(({ message }) => CLAIMS_OF_HOST.test(message))).toEqual([]);
});

test.each([
  [archbase, '"keybinding"', true],
  [archbase, '"group"', true],
  [archbase, '"clipboard.read"', true],
  [archbase, '"storage"', false],
  [archbase, '"singleton"', false],
  [int, '"check_command"', true],
  [weft, '"net:fetch:example.org"', true],
  [weft, '"fs:rw:app-data"', false],
])('a hover says whether the host acts on it: %#', (pkg, text, isInert) => {
  const { markdown } = hover(checked(pkg).context, textOf(pkg).indexOf(text) + 2);
  expect(markdown.includes('No effect yet')).toBe(isInert);
});

test('a preview has one note for each part without effect, also for one that it does not draw', () => {
  const pkg = vary(archbase, { '/contributes/commands/1/keybinding': 'F9', '/screenshots': [] });
  const { context, findings } = checked(pkg);
  const notes = preview(context, findings).sections.flatMap(({ title, blocks }) =>
    blocks.filter(({ kind }) => kind === 'note').map(() => title),
  );
  expect(notes).toEqual([
    'Command palette',
    'Menus',
    'Widgets',
    'Activation',
    'Permissions',
    'Dependencies',
    'Also without effect yet',
  ]);
});
