import { quote } from '../../../base/wording';
import type { Rule } from '../../../core/rule';
import { showsAbsences } from '../../../rules/missing-field';

const OUTCOME = 'so the window shows an error in place of the app';

export const sandboxUrl: Rule = {
  id: 'sandbox-url',
  severity: 'warning',
  summary: 'An app without `wasm` has a `sandbox` with no `url`, or with one that is not http or https.',
  why: 'The shell loads such an app from `sandbox.url`. Without a web address there, its window shows an error.',
  *check({ manifest: { root } }) {
    const [sandbox, url] = [root.at('sandbox'), root.at('sandbox', 'url')];
    if (!root.at('wasm').isAbsent || root.at('runtime').text === 'wasm') return;
    if (sandbox.flag === true || (showsAbsences(sandbox) && url.isAbsent)) {
      yield { site: sandbox, message: `"sandbox" has no "url", ${OUTCOME}. Give it the address of the app's page.` };
    } else if (url.text !== undefined && !/^https?:$/.test(new URL(url.text).protocol)) {
      yield { site: url, message: `${quote(url.text)} is not an http or https address, ${OUTCOME}. Use one that is.` };
    }
  },
};
