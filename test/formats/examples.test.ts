import { expect, test } from 'vitest';
import { ruleExamples } from '../../scripts/generate/rule-examples';
import { allRules } from '../../server/src/check/catalogue';
import { namesFrom } from '../../server/src/core/names';
import { formats } from '../../server/src/formats';
import { checked, labels } from '../support/engine';
import { ALL, bundled, retyped, sourced } from '../support/packages';

function build(format, { fields = {}, text, files, archive }) {
  const starter = format.starters[0].create(namesFrom('sample'));
  const entries = Object.entries(fields).map(([key, value]) => [
    key,
    format.syntax.name === 'TOML' ? { ...starter.manifest[key], ...value } : value,
  ]);
  const pkg = {
    archive,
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

const examples = await ruleExamples(formats);

test('every rule has its own id, and an example', () => {
  const ids = allRules(formats).map(({ id }) => id);
  expect([...new Set(examples.map(({ rule }) => rule))].sort()).toEqual(ids.sort());
});

test.each(examples)("the manual's $format.id examples for $rule are bad and good", ({ rule, format, bad, good }) => {
  expect(rulesFoundIn(format, bad)).toEqual([rule]);
  expect(rulesFoundIn(format, good)).toEqual([]);
});

test.each([...ALL, sourced, bundled])('the $format.id example is clean', (pkg) => {
  expect(labels(pkg)).toEqual([]);
});
