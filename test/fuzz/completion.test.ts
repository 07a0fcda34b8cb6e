import fc from 'fast-check';
import { parse as parseToml } from 'smol-toml';
import { expect, test } from 'vitest';
import { applyEdits, replace } from '../../server/src/document/text-edit';
import { unmarked } from '../../server/src/document/value';
import { complete } from '../../server/src/features/completion';
import { atCursor, checked } from '../support/engine';
import { ALL, textOf, weft } from '../support/packages';
import { samples } from './budget';

const MARKS = /"(?:[^"\\\n]|\\.)*"|[\w.+-]+/g;

/** The keys and values of a text, in order, but for one that the cursor is in or at the end of. */
const wordsIn = (text, offset = -1) =>
  [...text.matchAll(MARKS)]
    .filter(({ 0: word, index }) => !(index < offset && offset < index + word.length + Number(word[0] !== '"')))
    .map(([word]) => word);

function isInOrderIn(words, all) {
  let next = 0;
  return words.every((word) => (next = all.indexOf(word, next) + 1) > 0);
}

/** The same manifest on one line, or with inline tables. */
const compact = (pkg) =>
  pkg === weft
    ? `package = { id = "a.b.c", capabilities = ["sys:notifications"] }\nruntime.module = "app.wasm"\nui = {}\n`
    : JSON.stringify(pkg.data);

/** What an author has typed of a label, with the cursor. An editor may have closed the quote. */
const STARTS = [(start) => `${start}‸`, (start) => `"${start}‸`, (start) => `"${start}‸"`];

const completionsAt = (pkg, text, offset) => {
  const { manifest, workspace } = pkg;
  return complete(workspace.contextOf(manifest.withText(text)), offset, unmarked);
};

function expectAcceptable(result, original, at, { text, offset }, { span, insertion }) {
  const accepted = applyEdits(text, [...insertion.extraEdits, replace(span, insertion.text)]);
  const around = (each) => JSON.stringify(each.slice(Math.max(0, at - 30), at + 70));
  const story = `${around(`${text.slice(0, offset)}‸${text.slice(offset)}`)} became ${around(accepted)}`;
  const parse = result.manifest.format === weft.format ? parseToml : JSON.parse;
  expect(() => parse(accepted), story).not.toThrow();
  expect(isInOrderIn(wordsIn(original, at), wordsIn(accepted)), story).toBe(true);
}

const CASES = ALL.flatMap((pkg) => [
  [pkg.format.id, pkg, textOf(pkg)],
  [`compact ${pkg.format.id}`, pkg, compact(pkg)],
]);

test.each(CASES)(
  'at every position of %s, an accepted item parses and keeps all that was there',
  (_, pkg, original) => {
    const result = checked(pkg);
    let accepted = 0;
    const choices = fc.record({ item: fc.nat(), length: fc.integer({ min: 1, max: 4 }), seed: fc.nat() });
    for (const { item, length, seed } of samples(1, choices)) {
      for (let at = 0; at <= original.length; at++) {
        const pick = (items) => items[(item + at * (seed % 7)) % items.length];
        const plain = pick(completionsAt(result, original, at));
        if (plain) expectAcceptable(result, original, at, { text: original, offset: at }, plain);
        // A quote that is typed inside a word or a string is no start of anything.
        if (wordsIn(original, at).length < wordsIn(original).length) continue;
        for (const typed of STARTS.map((start) =>
          start((/^[\w$.].*/.exec(plain?.label ?? '')?.[0] ?? 'name').slice(0, length)),
        )) {
          const cursor = atCursor(original.slice(0, at) + typed + original.slice(at));
          const offered = pick(completionsAt(result, cursor.text, cursor.offset));
          if (offered) expectAcceptable(result, original, at, cursor, offered);
          accepted += Number(offered !== undefined);
        }
      }
    }
    expect(accepted).toBeGreaterThan(10);
  },
);
