import { expect, test } from 'vitest';
import { RULE_EXAMPLES } from '../../scripts/generate/rule-examples';
import { allRules } from '../../server/src/check/catalogue';
import { formats } from '../../server/src/formats';
import { checked, labels } from '../support/engine';
import { ALL, retyped } from '../support/packages';

function build(format, { fields = {}, text, files }) {
  const starter = format.starters[0].create('sample');
  const entries = Object.entries(fields).map(([key, value]) => [
    key,
    format.id === 'weft' ? { ...starter.manifest[key], ...value } : value,
  ]);
  const pkg = {
    format,
    data: { ...starter.manifest, ...Object.fromEntries(entries) },
    files: { ...starter.files, ...files },
  };
  return text ? retyped(pkg, ...text) : pkg;
}

function rulesFoundIn(format, variation) {
  const others = variation.other ? [build(format, { fields: variation.other })] : [];
  return checked(build(format, variation), ...others).findings.map(({ rule }) => rule.id);
}

test('there are 51 rules, each with its own id', () => {
  expect(new Set(allRules(formats).map(({ id }) => id)).size).toBe(51);
});

test.each(allRules(formats))("the manual's examples for $id are bad and good", ({ id }) => {
  const { flavour, bad, good } = RULE_EXAMPLES[id];
  const format = formats.find((each) => each.id === flavour);
  expect(rulesFoundIn(format, bad)).toEqual([id]);
  expect(rulesFoundIn(format, good)).toEqual([]);
});

test.each(ALL)('the $format.id example is clean', (pkg) => {
  expect(labels(pkg)).toEqual([]);
});
