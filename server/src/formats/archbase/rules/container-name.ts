import { camelCase, IDENTIFIER } from '../../../base/names';
import { quote } from '../../../base/wording';
import { put } from '../../../core/edits';
import type { Rule } from '../../../core/rule';
import { isFederated } from '../shell';

export const containerName: Rule = {
  id: 'container-name',
  severity: 'info',
  summary: 'For an app that is loaded by federation, `name` is not a JavaScript identifier.',
  why: "The shell does not mind, but rspack refuses it as a container's name. The name that users read belongs in `displayName`.",
  fix: 'Changes it to an identifier, and keeps the readable name in `displayName`.',
  *check({ manifest: { root } }) {
    const [site, displayName] = [root.at('name'), root.at('displayName')];
    const name = site.text;
    if (!name || IDENTIFIER.test(name) || !isFederated(root)) return;
    const identifiers = [camelCase(name), camelCase(`app ${name}`)].filter((each) => IDENTIFIER.test(each)).slice(0, 1);
    yield {
      site,
      message: `${quote(name)} is no JavaScript identifier, so rspack refuses it as a container's name. Put the readable name in "displayName".`,
      fixes: () =>
        identifiers.map((identifier) => ({
          title: `Change to ${quote(identifier)}`,
          edits: [...put(site, identifier), ...(displayName.isAbsent && /\s/.test(name) ? put(displayName, name) : [])],
        })),
    };
  },
};
