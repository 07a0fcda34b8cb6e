import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parse as parseToml } from 'smol-toml';
import { expect, test } from 'vitest';
import { json } from '../../server/src/document/json';
import { repair } from '../../server/src/document/json/repair';
import { applyEdits } from '../../server/src/document/text-edit';
import { toml } from '../../server/src/document/toml';
import { readKeys, respellKeys } from '../../server/src/formats/archbase/keys';
import { unreadablePart } from '../../server/src/formats/archbase/rules/when-clause';
import { readVersion } from '../../server/src/rules/loose-version';
import { PLAIN_VERSION, SEMVER } from '../../server/src/rules/semver';
import { ALL, textOf, weft } from '../support/packages';
import { nodesOf, plain } from '../support/tree';
import { holds, mangled, soup } from './budget';
import { print, style } from './styles';

const JSON_TEXTS = ALL.filter((pkg) => pkg !== weft).flatMap((pkg) => [textOf(pkg), JSON.stringify(pkg.data)]);
const TOML_TEXTS = [
  readFileSync('examples/weft-metronome/wapp.toml', 'utf8'),
  readFileSync('test/fuzz/every-kind.toml', 'utf8'),
];

function attempt(action) {
  try {
    return { value: action() };
  } catch {
    return undefined;
  }
}

function expectInside({ text, root, problems }) {
  const spans = [...nodesOf(root), ...problems.flatMap(({ span, repair }) => [span, ...(repair?.edits ?? [])])];
  expect(spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length))).toEqual([]);
}

test('JSON has a problem exactly where JSON.parse refuses it, and always mends to strict JSON', () => {
  const property = fc.property(fc.oneof(mangled(JSON_TEXTS), soup), (text) => {
    const document = json.parse(text);
    expect(document.problems.length === 0).toBe(attempt(() => JSON.parse(text)) !== undefined);
    expectInside(document);
    const mended = repair(text).text;
    if (document.root) expect(() => JSON.parse(mended)).not.toThrow();
    else expect(mended.trim()).toBe('');
  });
  holds(3000, property);
});

const comparable = (value) =>
  value instanceof Date
    ? 'date'
    : Array.isArray(value)
      ? value.map(comparable)
      : typeof value === 'object'
        ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, comparable(item)]))
        : typeof value === 'bigint'
          ? Number(value)
          : value;
const located = (node) =>
  node.type === 'date'
    ? 'date'
    : node.type === 'object'
      ? Object.fromEntries(node.members.map(({ key, value }) => [key, located(value)]))
      : (node.items?.map(located) ?? node.value);

test('the TOML locator finds what smol-toml does, and refuses only what it or TOML 1.0 does', () => {
  const property = fc.property(fc.oneof(mangled(TOML_TEXTS, 2), soup), (text) => {
    const document = toml.parse(text);
    const reference = attempt(() => parseToml(text, { integersAsBigInt: 'asNeeded' }));
    expectInside(document);
    if (!reference) expect(document.problems).not.toEqual([]);
    else if (document.problems.length === 0) expect(located(document.root)).toEqual(comparable(reference.value));
    // TOML 1.1's `\e` and `\x` may also be taken for a Windows path.
    else {
      expect(document.problems[0].message).toMatch(
        /\\[ex]/.test(text) ? /TOML 1\.1|no such day|single backslash/ : /TOML 1\.1|no such day/,
      );
    }
  });
  holds(5000, property);
});

test('any edit of any node leaves a document that differs in just that', () => {
  const value = fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom(1, true, ['a'], { k: [] }, "'\x7f\n"));
  const property = fc.property(
    fc.constantFrom(...ALL),
    style,
    fc.nat(),
    fc.nat(),
    fc.constantFrom('add', 'remove', 'set', 'rename'),
    value,
    (pkg, options, choice, place, op, written) => {
      const { syntax } = pkg.format;
      const document = syntax.parse(print(pkg, options));
      const containers = [...nodesOf(document.root)].filter((node) => (node.members ?? node.items)?.length > 0);
      const parent = containers[choice % containers.length];
      const children = parent.members ?? parent.items;
      const index = place % children.length;
      const child = children[index];
      const node = parent.members ? child.value : child;
      const leaf = { type: 'leaf', value: written };
      // A TOML table is no single piece of text, and a dotted one goes with its last key.
      fc.pre(
        !(op === 'set' && syntax === toml && node.members) &&
          !(op === 'rename' && parent.items) &&
          !(op === 'remove' && syntax === toml && children.length === 1),
      );
      const edit = {
        add: parent.items
          ? { op: 'append', array: parent, values: [written] }
          : {
              op: 'insert',
              object: parent,
              after: place % 3 === 0 ? undefined : child,
              key: 'new key',
              value: written,
            },
        remove: { op, parent, index },
        set: { op, node, value: written },
        rename: { op, member: child, key: 'new.key' },
      }[op];
      const result = syntax.parse(applyEdits(document.text, document.write(edit)));

      if (op === 'add') children.push(parent.items ? leaf : { key: 'new key', value: leaf });
      else if (op === 'remove') children.splice(index, 1);
      else {
        children[index] =
          op === 'rename' ? { ...child, key: 'new.key' } : parent.items ? leaf : { ...child, value: leaf };
      }
      expect(result.problems.filter(({ isHarmless }) => !isHarmless)).toEqual([]);
      expect(plain(result.root)).toEqual(plain(document.root));
    },
  );
  holds(1500, property);
});

const phrase = (...parts) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 8, size: 'max' }).map((chosen) => chosen.join(''));

test('a key combination has one spelling, which reads as itself', () => {
  const property = fc.property(
    phrase('Ctrl', 'cmd', 'Option', 'shift', '+', '+', '+', ' ', '-', 'k', 'F5', 'ß', 'İ', ','),
    (text) => {
      for (const keys of [readKeys(text) ?? [], respellKeys(text)].flat()) expect(readKeys(keys)).toBe(keys);
    },
  );
  holds(3000, property);
});

test('a when clause passes exactly where it fits the grammar', () => {
  const condition = String.raw`\s*(?:!?\s*\w+|\w+\s*[=!]=\s*[\w!][\w! ]*)\s*`;
  const grammar = new RegExp(`^(?:\\s*|${condition}(?:&&${condition})*)$`);
  const property = fc.property(phrase('a', 'b1', '!', '==', '!=', '=', '&&', '&', '||', ' ', '(', "'", '<'), (text) => {
    expect(unreadablePart(text) === undefined).toBe(grammar.test(text));
  });
  holds(3000, property);
});

test('every reading of a version is a valid one', () => {
  const property = fc.property(
    phrase('v', '0', '1', '07', '.', '.', '-', '+', '_', ',', ' ', 'x', 'rc', 'é', '>='),
    fc.boolean(),
    (text, allowsSuffix) => {
      for (const { version } of readVersion(text, allowsSuffix)) {
        expect(version).toMatch(allowsSuffix ? SEMVER : PLAIN_VERSION);
      }
    },
  );
  holds(3000, property);
});
