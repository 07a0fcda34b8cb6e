import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parse } from 'smol-toml';
import { expect, test } from 'vitest';
import { applyEdits } from '../../server/src/document/text-edit';
import { toml } from '../../server/src/document/toml';
import { layOut } from '../../server/src/document/toml/format';
import { holds, mangled } from '../fuzz/budget';
import { textOf, weft } from '../support/packages';

const tidy = (text) => applyEdits(text, layOut(text, '  '));

test.each([
  ['\n\n  [ a . b ]\nc=1  \n\n\n\nd   ={e=[1 ,2],f={ }}', '[a.b]\nc = 1\n\nd = { e = [1, 2], f = {} }\n'],
  [
    'a=[\n"b",   # one\n      [ 1.5 ]\n  ]\n# about c\n[[c]]#two\n',
    'a = [\n  "b",   # one\n  [1.5]\n]\n\n# about c\n[[c]] #two\n',
  ],
  [
    'a  = """\r\n  b = 1  \r\n\r\n\r\n"""\r\nc=1979-05-27 07:32:00\r\n',
    'a = """\r\n  b = 1  \r\n\r\n\r\n"""\r\nc = 1979-05-27 07:32:00\r\n',
  ],
])('%j is laid out', (before, after) => expect(tidy(before)).toBe(after));

test('it changes white space only, and nothing the second time', () => {
  const property = fc.property(
    mangled([readFileSync('test/fuzz/every-kind.toml', 'utf8'), textOf(weft)], 2),
    (text) => {
      fc.pre(toml.parse(text).problems.length === 0);
      const result = tidy(text);
      expect([result.replace(/\s/g, ''), parse(result), tidy(result)]).toEqual([
        text.replace(/\s/g, ''),
        parse(text),
        result,
      ]);
    },
  );
  holds(500, property);
});
