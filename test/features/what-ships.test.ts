import { expect, test } from 'vitest';
import { quickShipment } from '../../server/src/features/pack/quick-shipment';
import { checked } from '../support/engine';
import { app, filesIn, int, vary, weft } from '../support/packages';
import { scratch } from '../support/scratch';
import { waybill } from '../support/terminal';

const sectionOf = (pkg) =>
  JSON.parse(waybill(scratch(filesIn('a', pkg)), 'preview', 'a', '--format', 'json').out).sections.find(
    ({ title }) => title === 'What ships',
  );

test('it has the files, their size, what is left out, and what would stop packing', () => {
  const [shipped, rest] = sectionOf(vary(weft, {}, { 'ui/.env': 'A=1', 'notes.txt': '' })).blocks;
  expect(shipped.caption).toMatch(/\.app\.tar\.zst: 4 files, /);
  expect(shipped.items.slice(0, 3)).toMatchObject([
    { problem: expect.stringContaining('ui/.env') },
    { label: 'app.wasm' },
    { label: 'ui/.env', detail: '3 bytes' },
  ]);
  expect(rest.items).toEqual([{ label: 'Left out', detail: expect.stringContaining('notes.txt') }]);
});

test('past the first thirty, the files are folded away, and each is a link', () => {
  const files = Object.fromEntries(Array.from({ length: 40 }, (_, index) => [`ui/${index}.txt`, '']));
  const [, folded] = sectionOf(vary(weft, {}, files)).blocks;
  expect(folded).toMatchObject({ isFolded: true, caption: 'and 13 more', items: { length: 13 } });
  expect(folded.items.at(-1).source.path).toMatch(/wapp\.toml$/);
});

test('the badge is not green where Pack would refuse', () => {
  const { out } = waybill(scratch(filesIn('a', vary(weft, {}, { 'ui/.env': '' }))), 'preview', 'a', '--format', 'html');
  expect(out).toContain('>cannot be packed<');
  expect(out).not.toContain('no problems');
});

test('a flavour without an archive has none', () => {
  expect(sectionOf(app)).toBeUndefined();
});

test("the package's own archives are not listed as left out", () => {
  const name = `${int.data.name}-${int.data.package_version}.int`;
  const { leftOut } = quickShipment(
    checked(vary(int, {}, { [name]: '', [`${name}.sig`]: '', 'notes.txt': '' })).context,
  );
  expect(leftOut.filter((path) => /notes|\.int/.test(path))).toEqual(['notes.txt']);
});
