import { quote } from '../../../base/wording';
import { changeTo } from '../../../core/edits';
import type { Rule } from '../../../core/rule';
import { isInRange } from '../../../libraries/ranges.lazy';
import { appsCalled } from '../dependencies';

export const dependencyVersion: Rule = {
  id: 'dependency-version',
  severity: 'warning',
  summary: 'The app that is depended on is in the workspace, and its version is outside the range.',
  why: 'The two apps are not meant to work together as they stand. The shell does not check ranges yet, so nothing else would say so.',
  fix: "Changes the range to take the workspace's version.",
  *check(context) {
    for (const site of context.manifest.root.at('dependencies').items) {
      const range = site.text;
      const apps = range === undefined ? [] : appsCalled(context, String(site.key));
      const [app] = apps;
      const version = app?.owner.version;
      if (
        range === undefined ||
        !version ||
        apps.some(({ owner }) => !owner.version || isInRange(owner.version, range))
      ) {
        continue;
      }
      yield {
        site,
        message: `${quote(app.name)} is at ${version} in this workspace, which is outside ${quote(range)}. Change the range, or that app's version.`,
        related: [{ path: app.path, range: app.range, message: `At version ${version}` }],
        fixes: () => [changeTo(site, `^${version}`)],
      };
    }
  },
};
