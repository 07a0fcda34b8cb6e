import { named, nearest } from '../../../base/nearest';
import { quote } from '../../../base/wording';
import { changeTo } from '../../../core/edits';
import type { Rule } from '../../../core/rule';
import { sitesOf } from '../../../core/symbols';
import { component } from '../symbols';

const MAX_OFFERED = 5;

export const unknownComponent: Rule = {
  id: 'unknown-component',
  severity: 'warning',
  summary: "A widget's `component` is not a key of `exposes`.",
  why: "The widget names nothing that the app offers. The shell does not load a widget's component yet, so the mistake would show only later.",
  fix: 'Changes it to the nearest exposed component.',
  *check({ manifest }) {
    if (!manifest.root.at('exposes').isSound) return;
    const exposed = new Set(sitesOf(manifest, component, 'declaration').map(({ name }) => name));
    for (const { site, name } of sitesOf(manifest, component, 'reference')) {
      if (exposed.has(name)) continue;
      yield {
        site,
        message: `${quote(name)} is not a key of "exposes", so the widget names nothing that the app offers. Expose it, or name one that is.`,
        fixes() {
          const near = nearest(name, named(exposed)).map((key) => changeTo(site, key));
          return near.length > 0
            ? near
            : [...exposed].slice(0, MAX_OFFERED).map((key) => changeTo(site, key, { arbitrary: true }));
        },
      };
    }
  },
};
