import { expect, test } from 'vitest';
import { decode } from '../../server/src/document/encoding';
import { checked, labels } from '../support/engine';
import { ALL, int, textOf, vary, withText } from '../support/packages';

const utf16le = (text) => Buffer.from(text, 'utf16le');
const utf32le = (text) => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0)).buffer);

const WIDE = [
  ['UTF-16 LE', utf16le],
  ['UTF-16 BE', (text) => utf16le(text).swap16()],
  ['UTF-32 LE', utf32le],
  ['UTF-32 BE', (text) => utf32le(text).swap32()],
];

test.each(WIDE)('%s is read with and without a BOM', (encoding, encode) => {
  const text = '{"name": "Café 😀 時計"}';
  for (const bom of ['', '\uFEFF']) expect(decode(encode(bom + text))).toEqual({ text, encoding, exact: true });
});

test('a legacy code page is read as Windows-1252, and known to be a guess', () => {
  expect(decode(Uint8Array.of(0x80, 0x93, 0xe9))).toEqual({ text: '€“é', encoding: 'Windows-1252', exact: false });
});

test.each([
  ['Shift JIS with a backslash for a second byte', Buffer.from('835c837483678a4a', 'hex')],
  ['UTF-8 with one stray byte', Buffer.concat([Buffer.from('Café ação'), Buffer.of(0x92)])],
])('%s is one finding, and is not converted as if it were Western', (_title, bytes) => {
  const [before, after] = textOf(int).split('Backup Buddy');
  const { findings } = checked(withText(int, Buffer.concat([Buffer.from(before), bytes, Buffer.from(after)])));
  expect(findings.map(({ rule, fixes }) => [rule.id, fixes()])).toEqual([['encoding', []]]);
});

test('UTF-16 that is cut short is not exact', () => {
  expect(decode(utf16le('\uFEFF{"a": 1}').subarray(0, -1)).exact).toBe(false);
});

test.each(ALL)('a $format.id manifest has only the encoding finding that its host calls for', (pkg) => {
  const text = textOf(pkg);
  for (const [, encode] of WIDE) expect(labels(withText(pkg, encode(text)))).toEqual(['encoding']);
  expect(labels(withText(pkg, `\uFEFF${text}`))).toEqual(
    ['int', 'tlfsuite'].includes(pkg.format.id) ? ['encoding'] : [],
  );
  expect(labels(withText(pkg, text.replaceAll('\n', '\r\n').replaceAll('  ', '\t')))).toEqual([]);
});

test('a legacy file is marked at its first foreign character, and its fix is not safe', () => {
  const { manifest, findings } = checked(withText(int, Buffer.from(textOf(vary(int, { '/author': 'Zoë' })), 'latin1')));
  expect(findings.map(({ span }) => manifest.sourceOf(span))).toEqual(['ë']);
  expect([findings[0].safe, findings[0].fixes()]).toEqual([
    false,
    [{ title: 'Convert from Windows-1252 to UTF-8', reencodes: true }],
  ]);
});

test('one Western byte after megabytes of ASCII is read', () => {
  const { text, encoding } = decode(Buffer.from(`${'a'.repeat(15e6)}é`, 'latin1'));
  expect([text.slice(-2), encoding]).toEqual(['aé', 'Windows-1252']);
});
