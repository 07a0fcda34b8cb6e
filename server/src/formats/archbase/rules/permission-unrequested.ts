import { locate, relatedAt } from '../../../analysis/modules/script';
import { quote } from '../../../base/wording';
import type { Rule } from '../../../core/rule';
import { gapIf } from '../../../core/unchecked';
import { isRequested, unseenUse } from '../code/answers';
import { sourceOf } from '../code/code';

export const permissionUnrequested: Rule = {
  id: 'permission-unrequested',
  severity: 'info',
  summary: 'The source uses a declared permission, but never calls `permissions.request` for it.',
  why: 'Declaring a permission only allows the app to ask for it. Until it does, the shell refuses each use without a prompt.',
  *check(context) {
    const source = sourceOf(context);
    if (!source) return;
    for (const site of context.manifest.root.at('permissions').items) {
      const name = site.text ?? '';
      const uses = source.guarded.get(name);
      const requested = !uses || isRequested(name, source, context);
      if (requested === true) continue;
      yield* gapIf(uses[0] ? requested : unseenUse(name, source, context), site, `the request for ${quote(name)}`);
      if (!uses[0] || requested) continue;
      const message = `The source never calls permissions.request for "${name}", so the shell refuses each use without a prompt. Request it before the first use.`;
      yield {
        site,
        message,
        related: [{ ...locate(uses[0]), message: 'Used here' }],
        causes: () => uses.map((use) => relatedAt(use, message)),
      };
    }
  },
};
