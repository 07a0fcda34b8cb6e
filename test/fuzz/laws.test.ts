import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits, replace } from '../../server/src/document/text-edit';
import { unmarked } from '../../server/src/document/value';
import { complete } from '../../server/src/features/completion';
import { siteAt } from '../../server/src/features/site-at';
import { applied, checked } from '../support/engine';
import { ALL, withText } from '../support/packages';
import { holds } from './budget';
import { mistake } from './mistakes';
import { notesIn, print, style } from './styles';

const mistaken = fc
  .tuple(fc.constantFrom(...ALL), style, fc.array(mistake, { minLength: 1, maxLength: 2 }))
  .map(([base, options, mistakes]) =>
    withText(
      base,
      mistakes.reduce((text, make) => make(text), print(base, options)),
    ),
  );

const cases = mistaken.map((pkg) => Object.assign(pkg, { [fc.toStringMethod]: () => pkg.text }));

const count = (text, pattern) => text.match(pattern)?.length ?? 0;
const faultsIn = (pkg, text) => checked(withText(pkg, text)).findings.filter(({ severity }) => severity !== 'info');
const termsIn = (text) => text.toLowerCase().match(/时钟|apache|camera/g) ?? [];
const NONSENSE = /"(?:null|None|，)"|"\/C:|org\.org\./g;
const GRANTS_WRITING = /fs:rw:|[.:_]write/gi;
const ASKS_FOR_WRITING = /\brw\b|writ|storag/gi;

function assertLaws(pkg, finding, title, after) {
  const before = pkg.text;
  const [was, now] = [faultsIn(pkg, before), faultsIn(pkg, after)];
  // A TOML line shows one slip at a time, so a fix may bring its next one to light.
  const isLater = ({ span }) => finding.rule.id === 'syntax' && span.start > finding.span.end;
  const there = (findings) =>
    findings.filter((each) => each.rule === finding.rule && each.pointer === finding.pointer && !isLater(each));
  const context = `"${title}" for "${finding.message}" gave\n${after}`;
  if (!title.startsWith('Remove') && finding.severity !== 'info') {
    expect(
      there(now)
        .map(({ message }) => message)
        .filter((message) => message === finding.message).length,
      context,
    ).toBeLessThan(there(was).filter(({ message }) => message === finding.message).length);
  }
  if (title.startsWith('Remove')) return;
  const onValue = (findings) => findings.filter(({ pointer }) => pointer === finding.pointer).length;
  if (finding.pointer) {
    expect(onValue(now), context).toBeLessThanOrEqual(onValue(was) - Number(finding.severity !== 'info'));
  }
  expect(notesIn(after), context).toEqual(expect.arrayContaining(notesIn(before)));
  // Elsewhere a value is one name or path, which the right one replaces whole.
  if (['license', 'unknown-permission', 'invalid-format', 'syntax', 'wrong-type'].includes(finding.rule.id)) {
    expect(termsIn(after), context).toEqual(expect.arrayContaining(termsIn(before)));
  }
  expect(count(after, /fetch:\*/g), context).toBe(0);
  if (finding.rule.id === 'unknown-permission') {
    expect(count(after, GRANTS_WRITING), context).toBeLessThanOrEqual(count(before, ASKS_FOR_WRITING));
  }
  expect(count(after, /uninstall/gi), context).toBe(count(before, /uninstall/gi));
  expect(count(after, NONSENSE), context).toBeLessThanOrEqual(count(before, /(?:null|None)["']?\s*:/g) * 2);
}

test('every fix that is offered obeys the laws, and every suggestion is such a fix', () => {
  const property = fc.property(cases, (pkg) => {
    const { manifest, findings } = checked(pkg);
    for (const finding of findings.filter(({ problem }) => !problem?.isHarmless).slice(0, 5)) {
      const fixes = finding.fixes();
      const suggested = / Try (".*")\.$/.exec(finding.message)?.[1];
      if (suggested) {
        expect(
          fixes.map(({ title }) => title),
          finding.message,
        ).toContain(`Change to ${suggested}`);
      }
      expect(finding.message).not.toContain('\u200b');
      expect(finding.message.replace(/".*"/, '')).not.toMatch(/undefined|\ba [aeio]\w|[Uu]nexpected|Invalid/);
      for (const fix of fixes) {
        for (const { path } of fix.files ?? []) expect(path).toMatch(/^[\p{L}\d/._-]+$/u);
        if (!fix.files) assertLaws(pkg, finding, fix.title, applied(manifest, fix));
      }
    }
  });
  holds(600, property);
});

test('fix-all drops no word, and leaves nothing new', () => {
  const wordsIn = (text) => new Set(text.toLowerCase().match(/\p{L}{3,}/gu));
  const property = fc.property(cases, (pkg) => {
    const { fixAll, findings } = checked(pkg);
    const { text } = fixAll();
    const kept = wordsIn(text);
    expect(
      [...wordsIn(pkg.text.replaceAll('\u200b', ''))].filter(
        (word) => !kept.has(word) && word !== 'none' && !text.toLowerCase().includes(word.slice(1)),
      ),
      text,
    ).toEqual([]);
    expect(count(text, /“so”/g), text).toBe(count(pkg.text, /“so”/g));
    if (text !== pkg.text) expect(faultsIn(pkg, text).length, text).toBeLessThanOrEqual(findings.length);
  });
  holds(600, property);
});

test('no completion writes over more than the word at the cursor, and the text before it', () => {
  const property = fc.property(cases, fc.nat(), (pkg, choice) => {
    const { text } = pkg;
    const places = [...text.matchAll(/["'[]\w{0,2}/g)];
    const place = places[choice % places.length];
    fc.pre(place !== undefined);
    const offset = place.index + place[0].length;
    const { context } = checked(pkg);
    const site = siteAt(context.manifest, offset);
    // A key is one word, and so is the path of a file that is there.
    fc.pre(!site?.onKey && !site?.site.isKey);
    const rest = text.slice(offset).replace(/^\S*/, '');
    const wordsAfter = /.*/.exec(rest)[0].match(/\w+/g) ?? [];
    // A lost quote can make a comment part of a well-formed string.
    const notes = notesIn(text).filter((note) => !notesIn(site?.site.written ?? '').includes(note));
    for (const { label, span, insertion } of complete(context, offset, unmarked)) {
      const after = applyEdits(text, [...insertion.extraEdits, replace(span, insertion.text)]);
      const left = text.slice(span.end);
      expect(
        wordsAfter.filter((word) => !left.includes(word)),
        `${label} gave\n${after}`,
      ).toEqual([]);
      expect(notesIn(after), `${label} gave\n${after}`).toEqual(expect.arrayContaining(notes));
    }
  });
  holds(600, property);
});
