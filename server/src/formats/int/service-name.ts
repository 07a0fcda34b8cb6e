import { kebabCase } from '../../base/names';
import { quote } from '../../base/wording';
import { put } from '../../core/edits';
import type { Constraint } from '../../core/meaning';
import { invalidFormat } from '../../rules/invalid-format';
import { serviceNameSite } from './layout';

const UNIT_NAME = /^(?!@)(?!.*\.service$)[\w:.@-]+$/;

const asUnitName = (name: string): string[] => [
  name.replace(/\.service$/, ''),
  kebabCase(name.replace(/\.service$/, '')),
];

/** For `service_name`, and for `name` where that stands in. */
export const namesUnit: Constraint = {
  rule: invalidFormat,
  holds: (site) =>
    site.root.at('service').flag !== true || site !== serviceNameSite(site.root) || UNIT_NAME.test(site.text ?? ''),
  explain(name, site) {
    const own = site.sibling('service_name');
    const names = asUnitName(name)
      .filter((each) => UNIT_NAME.test(each))
      .slice(0, 1);
    return {
      fault: `${quote(name)} is not the name of a systemd unit`,
      outcome: 'so the service cannot be enabled',
      advice: `Give "service_name" ASCII letters, digits and ":_.-@", without ".service".`,
      suggestions: site === own ? names : [],
      fixes: () =>
        site === own ? [] : names.map((each) => ({ title: `Name the service ${quote(each)}`, edits: put(own, each) })),
    };
  },
};
