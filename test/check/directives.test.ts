import { expect, test } from 'vitest';
import { labels, messages } from '../support/engine';
import { retyped, tlfsuite, vary, weft } from '../support/packages';

const LINE = 'version = "1"';
const written = (text) => retyped(vary(weft, { '/package/version': '1' }), LINE, text);

test.each([
  `# waybill-disable-next-line semver\n${LINE}`,
  `#waybill-disable-next-line too-long, semver -- the store counts this way\n# A note.\n${LINE}`,
  `${LINE} # waybill-disable-line semver`,
])('%j silences the finding', (text) => {
  expect(labels(written(text))).toEqual([]);
});

test.each([
  `# waybill-disable-next-line semver\n\n${LINE}`,
  `# waybill-disable-line semver\n${LINE}`,
  `${LINE} # waybill-disable-line too-long`,
  `${LINE} # waybill-disable-lines semver`,
])('%j leaves it', (text) => {
  expect(labels(written(text))).toEqual(['semver /package/version']);
});

test('a comment that names a wrong rule, or none, says so', () => {
  expect(messages(written(`${LINE} # waybill-disable-line semvr`))).toContain(
    '"semvr" is not a rule for this format, so the comment does not silence it. Did you mean "semver"?',
  );
  expect(messages(written(`${LINE} # waybill-disable-line`))[1]).toMatch(/^This comment names no rule/);
});

test('a comment in JSON silences nothing, since the host refuses it', () => {
  expect(labels(retyped(tlfsuite, '{', '{ // waybill-disable-line syntax'))).toEqual(['syntax']);
});
