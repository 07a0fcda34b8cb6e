import { locateIn } from '../../../code/script';
import type { Rule } from '../../../core/rule';
import { sourceOf } from '../source/source';

export const permissionUnrequested: Rule = {
  id: 'permission-unrequested',
  severity: 'info',
  summary: 'The source uses a declared permission, but never calls `permissions.request`.',
  why: 'Declaring a permission only allows the app to ask for it. Until it does, the shell refuses each use without a prompt.',
  *check(context) {
    const source = sourceOf(context);
    if (!source || source.mayRequest) return;
    for (const site of context.manifest.root.at('permissions').items) {
      const [use] = source.guarded.get(site.text ?? '') ?? [];
      if (!use) continue;
      yield {
        site,
        message: `The source never calls permissions.request, so the shell refuses each use of "${site.text ?? ''}" without a prompt. Request it before the first use.`,
        related: [{ ...locateIn(use.script, use), message: 'Used here' }],
      };
    }
  },
};
