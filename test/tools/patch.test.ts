import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { filesIn, int, textOf, vary, weft, withText } from '../support/packages';
import { scratch } from '../support/scratch';
import { waybill } from '../support/terminal';

const names = fc.string({
  unit: fc.constantFrom('a', ' ', '\u200f', '\u202e', '\u0085', '\u2028', '\u00a0', 'ש', '😀', '\\'),
  minLength: 1,
});
const faulty = fc
  .tuple(fc.boolean(), names)
  .map(([isToml, name]) =>
    isToml
      ? vary(weft, { '/package/name': name, '/package/version': 'v1' })
      : vary(int, { '/description': name, '/required_space': '5' }),
  );
const storages = fc.subarray([
  (text) => text.replaceAll('\n', '\r\n'),
  (text) => text.trimEnd(),
  (text) => `\uFEFF${text}`,
]);
const places = fc.constantFrom('a', 'my clock', 'שעון', 'a"b', 'a\tb');

test('git apply of --diff gives the bytes that --fix writes', () => {
  const property = fc.property(faulty, storages, places, (pkg, changes, place) => {
    const files = filesIn(
      place,
      withText(
        pkg,
        changes.reduce((text, change) => change(text), textOf(pkg)),
      ),
    );
    const [patched, fixed] = [scratch(files), scratch(files)];
    execFileSync('git', ['apply', '-'], {
      cwd: patched,
      input: waybill(patched, 'check', '--diff').out,
      stdio: 'pipe',
    });
    waybill(fixed, 'check', '--fix');
    const bytesIn = (folder) => readFileSync(`${folder}/${place}/${pkg.format.fileName}`);
    expect(bytesIn(patched)).toEqual(bytesIn(fixed));
  });
  fc.assert(property, { seed: 23, numRuns: 100 });
});
