import { quote } from '../../../base/wording';
import { put } from '../../../core/edits';
import type { Rule } from '../../../core/rule';
import { normalise } from './install-path-shared';

const MISMATCHES = [
  {
    scope: 'user',
    folders: /^\/(?:opt|usr)\//,
    other: 'system',
    outcome: 'a "user" install runs without root and cannot write there',
  },
  {
    scope: 'system',
    folders: /^\/home\//,
    other: 'user',
    outcome: `a "system" install would put files of root's, for all users, in one user's home`,
  },
];

export const installScope: Rule = {
  id: 'install-scope',
  severity: 'warning',
  summary: 'A `user` package installs under `/opt` or `/usr`, or a `system` package under `/home`.',
  why: "The first fails for want of root. The second leaves files that all users need in one user's home.",
  fix: 'Changes the scope to match the path.',
  *check({ manifest: { root } }) {
    const [site, scope] = [root.at('install_path'), root.at('install_scope')];
    const path = site.text;
    const mismatch = path && MISMATCHES.find((each) => each.scope === scope.text && each.folders.test(normalise(path)));
    if (!mismatch) return;
    yield {
      site,
      message: `${quote(path)} does not fit the scope: ${mismatch.outcome}. Change the path, or make the scope "${mismatch.other}".`,
      fixes: () => [{ title: `Change the scope to "${mismatch.other}"`, edits: put(scope, mismatch.other) }],
    };
  },
};
