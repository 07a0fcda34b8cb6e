import { expect, test } from 'vitest';
import { verificationOf } from '../../../server/src/formats/weft/signature';
import { checkAll, labelOf, ruleSnapshots } from '../../support/engine';
import { link } from '../../support/memory-disk';
import { filesIn, vary, weft } from '../../support/packages';
import { scratch } from '../../support/scratch';
import { signing } from '../../support/signing';
import { waybill } from '../../support/terminal';

const { signed, key } = signing(
  vary(
    weft,
    {},
    {
      '.gitignore': 'target',
      'target/a': Buffer.alloc(600_000, 'no piece starts alike'),
      '.git/HEAD': 'a',
      'ui-b': '',
      '😀': '',
      '\uE000': '',
      'ui/signature.sig': '',
    },
  ),
);

function verdict(changes = {}, keys = { '/w/keys/weft-sign.pub': key }) {
  const [{ context, findings }] = checkAll({ ...filesIn('/w/a', vary(signed, {}, changes)), ...keys }).results;
  return [verificationOf(context).is, ...findings.map(labelOf)].join(' ');
}

test('a signature over every file, in the order of their bytes, verifies', () => expect(verdict()).toBe('good'));

test('it verifies on a real disk too, where each piece is read over the last', () => {
  const folder = scratch({ ...filesIn('a', signed), 'weft-sign.pub': key });
  expect(waybill(folder, 'preview', 'a/wapp.toml').out).toContain('It verifies with');
});

test.each([
  { 'target/a': Buffer.alloc(600_000, 2) },
  { '.git/HEAD': 'b' },
  { 'node_modules/a': '' },
  { 'ui/signature.sig': undefined },
  { 'signature.sig': 'xyz' },
])('a change makes it stale: %#', (changes) => expect(verdict(changes)).toBe('stale signature-stale'));

test('the nearest key counts', () => {
  const other = signing(weft).key;
  expect(verdict({}, { '/weft-sign.pub': other, '/w/weft-sign.pub': key })).toBe('good');
  expect(verdict({}, { '/weft-sign.pub': key, '/w/weft-sign.pub': other })).toBe('stale signature-stale');
});

test('without a key, or with a link that leaves the package, nothing is verified', () => {
  expect([
    verdict({ a: '' }, {}),
    verdict({ a: '' }, { '/w/weft-sign.pub': 'x' }),
    verdict({ a: link('../keys/weft-sign.pub') }),
  ]).toEqual(Array(3).fill('not verified'));
});

test('a private key anywhere is reported, and never opened', () => {
  const { results, disk } = checkAll({
    ...filesIn('/w/a', vary(signed, {}, { 'target/keys/weft-sign.key': 'secret' })),
    '/w/weft-sign.pub': key,
  });
  expect(results[0].findings.map(labelOf)).toEqual(['secret-key']);
  expect(disk.calls.filter(([call, path]) => call === 'read' && path.endsWith('.key'))).toEqual([]);
});

test('a key of zeros verifies nothing', () => {
  expect(verdict({ 'signature.sig': '0'.repeat(128) }, { '/w/weft-sign.pub': '0'.repeat(64) })).toBe(
    'stale signature-stale',
  );
});

// The key that Ed25519's base point encodes, since a random one would change the message.
const FIXED_KEY = `58${'66'.repeat(31)}`;

ruleSnapshots('signature-stale', [
  ['a wrong signature', vary(weft, {}, { 'signature.sig': '1'.repeat(128), 'weft-sign.pub': FIXED_KEY })],
]);

ruleSnapshots('secret-key', [['a private key', vary(weft, {}, { 'keys/weft-sign.key': 'secret' })]]);
