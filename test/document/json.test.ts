import { describe, expect, test } from 'vitest';
import { json } from '../../server/src/document/json';
import { applyEdits } from '../../server/src/document/text-edit';
import { nodeAt } from '../../server/src/document/tree';
import { plain } from '../support/tree';

const CLEAN = `{
  "name": "a",
  "list": [
    "x",
    "y"
  ],
  "box": {
    "on": true,
    "size": 2
  },
  "last": null
}
`;

describe('one slip is one problem, hides nothing, and is repaired to the clean text', () => {
  test.each([
    ['a trailing comma in an object', '"last": null', '"last": null,'],
    ['a trailing comma in a list', '"y"', '"y",'],
    ['a missing comma', '"a",', '"a"'],
    ['a missing comma in a list', '"x",', '"x"'],
    ['a doubled comma', '"a",', '"a",,'],
    ['a missing colon', '"size":', '"size"'],
    ['a line comment', '  "list"', '  // one\n  // two\n  "list"'],
    ['a comment after a value', '"a",', '"a", // note'],
    ['a block comment', '"size": 2', '"size": /* px */ 2'],
    ['curly quotes', '"name": "a"', '“name”: “a”'],
    ['one curly quote', '"a"', '"a”'],
    ['single quotes', '"name": "a"', "'name': 'a'"],
    ['a bare key', '"size"', 'size'],
    ["Python's True", 'true', 'True'],
    ['no-break spaces', '  "last": null', '\u00a0\u00a0"last":\u00a0null'],
    ['an unclosed string', '"a",', '"a,'],
    ['an unclosed key', '"name":', '"name:'],
    ['the wrong closing bracket', '  ],', '  },'],
    ['a brace too many', '\n}\n', '\n}}\n'],
  ])('%s', (_title, from, to) => {
    const text = CLEAN.replace(from, to);
    const { problems, root } = json.parse(text);
    expect(problems).toHaveLength(1);
    expect(plain(root)).toEqual(JSON.parse(CLEAN));
    expect(applyEdits(text, problems[0].repair.edits)).toBe(CLEAN);
  });
});

describe('a missing bracket is found by the indentation', () => {
  test.each([
    ['of a list', '  ],\n', ''],
    ['of an object', '  },\n', ''],
    ['at the end', '\n}\n', '\n'],
    ['that opens an object', '"box": {', '"box":'],
    ['that opens a list', '"list": [', '"list":'],
    ['that opens the document', '{\n', ''],
  ])('%s', (_title, from, to) => {
    const text = CLEAN.replace(from, to);
    const { problems, root } = json.parse(text);
    expect(problems).toHaveLength(1);
    expect(plain(root)).toEqual(JSON.parse(CLEAN));
    expect(JSON.parse(applyEdits(text, problems[0].repair.edits))).toEqual(JSON.parse(CLEAN));
  });
});

test('a missing value does not take the next key for one', () => {
  const { problems, root } = json.parse(CLEAN.replace('"a",', ''));
  expect(problems.map(({ message }) => message)).toEqual(['A value is missing here.']);
  expect(plain(root)).toEqual({ ...JSON.parse(CLEAN), name: undefined });
});

test('curly quotes all through a file are one problem', () => {
  const text = CLEAN.replace(/"(\w+)"/g, '“$1”');
  const { problems } = json.parse(text);
  expect(problems).toHaveLength(1);
  expect(applyEdits(text, problems[0].repair.edits)).toBe(CLEAN);
});

test('curly quotes inside a string are left alone', () => {
  const text = '{"a": "say “hi”, then", "b": 1,}';
  expect(plain(json.parse(text).root)).toEqual({ a: 'say “hi”, then', b: 1 });
});

test('a Windows path keeps all its backslashes', () => {
  const text = String.raw`{"icon": "assets\new\icon.png"}`;
  const [{ repair, alternative }, ...others] = json.parse(text).problems;
  const iconAfter = ({ edits }) => JSON.parse(applyEdits(text, edits)).icon;
  expect([iconAfter(repair), iconAfter(alternative), others]).toEqual([
    'assets/new/icon.png',
    String.raw`assets\new\icon.png`,
    [],
  ]);
});

test('two slips on one line are two problems', () => {
  expect(json.parse('{"a": [1,], "b": 2 "c": 3}').problems).toHaveLength(2);
});

test('places refer to the text as written', () => {
  const text = "{ /* c */ 'a': 1\n b: “two”, }";
  const { start, end } = nodeAt(json.parse(text).root, 'b');
  expect(text.slice(start, end)).toBe('“two”');
});

test('100 levels are read, and 101 are too deep', () => {
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  expect(json.parse(nested(100)).tooDeep).toBeUndefined();
  expect(json.parse(nested(101)).tooDeep).toMatchObject({ start: 100, end: 101 });
  expect(json.parse(`["${nested(200)}"]`).tooDeep).toBeUndefined();
});

test('padding moves no value, and stays as it is inside a string', () => {
  const pad = ' \t'.repeat(3000);
  const value = `"\\${' '.repeat(5000)}\\`;
  const text = `${pad}{"a":${pad}${JSON.stringify(value)}${pad},"b":${pad}1}${pad}`;
  const { root, problems } = json.parse(text);
  expect([plain(root), problems, nodeAt(root, 'b').start]).toEqual([{ a: value, b: 1 }, [], text.indexOf('1}')]);
});

describe('edits keep the layout', () => {
  const insert = (after) => (root) => ({ op: 'insert', object: root, after: root.members[after], key: 'k', value: 1 });
  const remove = (index) => (root) => ({ op: 'remove', parent: root, index });
  const append = (root) => ({ op: 'append', array: root, values: ['n'] });
  test.each([
    ['{"a":0,"b":0}', insert(0), '{"a":0,"k":1,"b":0}'],
    ['{ "a": 0 }', insert(0), '{ "a": 0, "k": 1 }'],
    ['{\r\n\t"a": 0\r\n}', insert(-1), '{\r\n\t"k": 1,\r\n\t"a": 0\r\n}'],
    ['{\n    "a": 0 // mine\n}', insert(0), '{\n    "a": 0, // mine\n    "k": 1\n}'],
    ['{}', insert(-1), '{\n  "k": 1\n}'],
    ['[]', append, '["n"]'],
    ['[\n  "a"\n]', append, '[\n  "a",\n  "n"\n]'],
    ['[1, 2, 3]', remove(1), '[1, 3]'],
    ['[1, 2]', remove(1), '[1]'],
    ['[\n  1, // one\n  2\n]', remove(1), '[\n  1 // one\n]'],
    ['{\n  "a": [\n    1\n  ],\n  "b": 0\n}', remove(0), '{\n  "b": 0\n}'],
  ])('%j', (text, edit, expected) => {
    const document = json.parse(text);
    expect(applyEdits(text, document.write(edit(document.root)))).toBe(expected);
  });
});

test('a stray colon before a key in a list does not hang', () => {
  expect(plain(json.parse('[:\n"a": 1]').root)).toEqual(['a', 1]);
});

test('a value without a key is unreadable, not a field with an empty name', () => {
  const { root, problems } = json.parse('{"a": 1, {"b": [2]}, "c": 3}');
  expect([plain(root), problems.length]).toEqual([{ a: 1, '': undefined, c: 3 }, 1]);
});
