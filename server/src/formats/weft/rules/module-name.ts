import { quote } from '../../../base/wording';
import { changeTo } from '../../../core/edits';
import { fileAt } from '../../../core/files';
import type { Rule } from '../../../core/rule';

export const MODULE = 'app.wasm';

export const moduleName: Rule = {
  id: 'module-name',
  severity: 'warning',
  summary: `\`runtime.module\` is not \`${MODULE}\`.`,
  why: `The host's check passes, but its runtime launches \`${MODULE}\` whatever the manifest says.`,
  fix: `Changes it to \`${MODULE}\`.`,
  *check(context) {
    const site = context.manifest.root.at('runtime', 'module');
    const path = site.text;
    // A module that is not there is `file-missing`, and no second mistake.
    if (!path || path === MODULE || path === `./${MODULE}` || (fileAt(site, context)?.found ?? 'file') !== 'file') {
      return;
    }
    yield {
      site,
      message: `The runtime always launches "${MODULE}", so ${quote(path)} would never run. Give the module that name.`,
      fixes: () => [changeTo(site, MODULE)],
    };
  },
};
