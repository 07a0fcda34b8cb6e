import { describe, expect, test } from 'vitest';
import { applyEdits } from '../../server/src/document/text-edit';
import { toml } from '../../server/src/document/toml';
import { nodeAt } from '../../server/src/document/tree';
import { plain } from '../support/tree';

test.each([
  ['a.b = 1\n"a" . \'c d\' = """x"""', { a: { b: 1, 'c d': 'x' } }],
  ['[a.b]\nx = 0x10\n[a]\ny = 1e2', { a: { b: { x: 16 }, y: 100 } }],
  ['[[a]]\nx = 1\n[a.b]\ny = 2\n[[a]]\nx = 3', { a: [{ x: 1, b: { y: 2 } }, { x: 3 }] }],
  ['a = [\n  [1], # ]\n  { b.c = true },\n]', { a: [[1], { b: { c: true } }] }],
  ['a = { b = [\n1,\n] }', { a: { b: [1] } }],
  ['a = """\\\n  x "" """""\nb = \'\'\'\'y\'\'\'\'', { a: 'x "" ""', b: "'y'" }],
  ['a = 2024-02-29 10:00:00Z', { a: '2024-02-29 10:00:00Z' }],
  ['a = "x, " # "y"\nb = "“z”"', { a: 'x, ', b: '“z”' }],
  ['__proto__ = 1', JSON.parse('{"__proto__": 1}')],
])('reads %j', (text, expected) => {
  const { root, problems } = toml.parse(text);
  expect(problems).toEqual([]);
  expect(plain(root)).toEqual(expected);
});

describe('refuses, once, and reads on', () => {
  test.each([
    ['a = { b = 1,\n  c = 2 }', /line break.*1\.1/],
    ['a = { b = 1, }', /trailing comma.*1\.1/],
    ['a = "\\e"', /escape.*1\.1/],
    ['a = "\\x41"', /escape.*1\.1/],
    ['a = 10:30', /seconds.*1\.1/],
    ['a = 2023-02-29', /no such day/],
    ['a = two words', /needs quotes/],
    ['a = "open', /closing quote/],
    ['a = [1, 2', /never closed/],
    ['a = [\n  1\n  2\n]', /comma is missing/],
    ['a = 1\na = 2', /already defined/],
    ['a = "x",', /does not end with a comma/],
    ['a: 1', /"="/],
    ['// note', /comment starts/],
    ['a = “x”\nb = “y”', /curly/],
    ['a =', /value is missing/],
    ['a = "\\q"', /escape/],
    ['# \x01', /control/],
  ])('%j', (text, message) => {
    const { root, problems } = toml.parse(`${text}\nlast = 1\n`);
    expect(problems.map((problem) => problem.message)).toEqual([expect.stringMatching(message)]);
    expect(nodeAt(root, 'last').value).toBe(1);
  });
});

test('arrays, dotted keys and headers all count towards the depth', () => {
  const key = (parts) => Array(parts).fill('a').join('.');
  expect(toml.parse(`a = ${'['.repeat(99)}${']'.repeat(99)}`).tooDeep).toBeUndefined();
  expect(toml.parse(`${key(100)} = 1`).tooDeep).toBeUndefined();
  for (const text of [`a = ${'['.repeat(100)}${']'.repeat(100)}`, `${key(101)} = 1`, `[${key(100)}]`]) {
    expect(toml.parse(text).tooDeep).toBeDefined();
  }
});

describe('edits follow the way that the table is written', () => {
  const insert = (root) => ({
    op: 'insert',
    object: nodeAt(root, 't'),
    after: nodeAt(root, 't').members[0],
    key: 'k',
    value: 'v',
  });
  const addTable = (root) => ({ op: 'insert', object: root, after: root.members[0], key: 'u', value: { k: 1 } });
  const rename = (root) => ({ op: 'rename', member: root.members[0], key: 'new' });
  const remove = (root) => ({ op: 'remove', parent: root, index: 0 });
  const set = (root) => ({ op: 'set', node: nodeAt(root, 'a'), value: "it's" });
  test.each([
    ['[t]\n  a = 1 # one\n  b = 2\n', insert, '[t]\n  a = 1 # one\n  k = "v"\n  b = 2\n'],
    ['[t] # empty\r\n', insert, '[t] # empty\r\nk = "v"\r\n'],
    ['"t" . a = 1\nx = 2', insert, '"t" . a = 1\n"t" . k = "v"\nx = 2'],
    ['t = { a = 1 }', insert, 't = { a = 1, k = "v" }'],
    ['t = {}', insert, 't = { k = "v" }'],
    ['[t.s]\na = 1\n', insert, '[t.s]\na = 1\n\n[t]\nk = "v"\n'],
    ['[t]\na = 1\n\n# next\n[v]\n', addTable, '[t]\na = 1\n\n[u]\nk = 1\n\n# next\n[v]\n'],
    ['t.a = 1\nv.a = 1\n', addTable, 't.a = 1\nv.a = 1\n\n[u]\nk = 1\n'],
    ['', addTable, '[u]\nk = 1\n'],
    ["t.a = 1\n't'.b = 2", rename, "new.a = 1\n'new'.b = 2"],
    ['[t]\na = 1\n[v]\n[t.s]\nb = 1\n', remove, '[v]\n'],
    ["a = 'x' # c", set, 'a = "it\'s" # c'],
  ])('%j', (text, edit, expected) => {
    const document = toml.parse(text);
    expect(applyEdits(text, document.write(edit(document.root)))).toBe(expected);
  });
});
