import { quote } from '../../../base/wording';
import { put } from '../../../core/edits';
import type { Constraint } from '../../../core/meaning';
import type { Rule } from '../../../core/rule';
import { normalise } from './install-path-shared';

export const installScope: Rule = {
  id: 'install-scope',
  severity: 'warning',
  summary:
    'A `user` package installs under `/opt`, `/usr`, `/var`, `/etc` or `/srv`, or a `system` package in a home folder.',
  why: "The first fails for want of root. The second leaves files that all users need in one user's home.",
  fix: 'Changes the scope to match the path.',
};

export const isInHome = (path: string): boolean => /^\/(?:var\/)?home\//.test(normalise(path));

const needsRoot = (path: string): boolean => !isInHome(path) && /^\/(?:opt|usr|var|etc|srv)\//.test(normalise(path));

export const fitsScope: Constraint = {
  rule: installScope,
  holds(site) {
    const [scope, path] = [site.sibling('install_scope').text, site.text ?? ''];
    return scope === undefined || !(scope === 'user' ? needsRoot(path) : isInHome(path));
  },
  explain(path, site) {
    const [other, outcome] = isInHome(path)
      ? ['user', `since a "system" install would put files for all users in one user's home`]
      : ['system', 'since a "user" install runs without root and cannot write there'];
    return {
      fault: `${quote(path)} does not fit the scope`,
      outcome,
      advice: `Change the path, or make the scope "${other}".`,
      fixes: () => [{ title: `Change the scope to "${other}"`, edits: put(site.sibling('install_scope'), other) }],
    };
  },
};
