import { camelCase, IDENTIFIER } from '../../../base/names';
import { quote } from '../../../base/wording';
import { changeTo } from '../../../core/edits';
import type { Rule } from '../../../core/rule';

export const containerName: Rule = {
  id: 'container-name',
  severity: 'info',
  summary: 'For the `mf` runtime, `name` is not a JavaScript identifier.',
  why: "`name` is also the federation container's name, which bundlers turn into a variable. The name that users read belongs in `displayName`.",
  fix: 'Changes it to an identifier.',
  *check({ manifest: { root } }) {
    const [site, runtime] = [root.at('name'), root.at('runtime')];
    const name = site.text;
    if (!name || IDENTIFIER.test(name) || !(runtime.isAbsent || runtime.text === 'mf')) return;
    const identifiers = [camelCase(name), camelCase(`app ${name}`)].filter((each) => IDENTIFIER.test(each)).slice(0, 1);
    yield {
      site,
      message: `${quote(name)} also names the federation container, which should be a JavaScript identifier. Put the readable name in "displayName".`,
      fixes: () => identifiers.map((identifier) => changeTo(site, identifier)),
    };
  },
};
