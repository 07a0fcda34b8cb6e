import { printable, shorten } from '../../../base/wording';
import type { Context, Occurrence } from '../../../core/context';
import { remove } from '../../../core/edits';
import type { Rule } from '../../../core/rule';
import { idOf } from '../dependencies';
import { appId } from '../symbols';

const MAX_SHOWN = 200;

/** For each app that needs `id`, directly or not: its dependency that leads there by the shortest way. */
function dependants({ neighbours }: Context, id: string): Map<string, Occurrence> {
  const towards = new Map<string, Occurrence>();
  const reached = new Set([id]);
  for (const needed of reached) {
    for (const dependency of neighbours.occurrences(appId, needed, 'reference')) {
      const app = idOf(dependency.owner);
      if (app === undefined || reached.has(app)) continue;
      towards.set(app, dependency);
      reached.add(app);
    }
  }
  return towards;
}

export const dependencyCycle: Rule = {
  id: 'dependency-cycle',
  severity: 'warning',
  summary: 'Apps depend on each other, or one depends on itself.',
  why: 'There is no order in which each app loads after those that it needs. The shell does not order apps yet, so nothing else would say so.',
  fix: 'Removes the dependency.',
  *check(context) {
    const { root } = context.manifest;
    const [id, dependencies] = [root.at('id').text, root.at('dependencies')];
    if (id === undefined || dependencies.items.length === 0) return;
    const towards = dependants(context, id);
    for (const site of dependencies.items) {
      const { member } = site;
      if (!member || !site.isSound || (member.key !== id && !towards.has(member.key))) continue;
      const chain = [id, member.key];
      for (let step = towards.get(member.key); step; step = towards.get(step.name)) chain.push(step.name);
      const next = towards.get(member.key);
      yield {
        site,
        message: `${next ? 'These apps depend on each other' : 'This app depends on itself'} (${printable(shorten(chain.join(' → '), MAX_SHOWN))}), so there is no order to load them in. Remove one dependency.`,
        related: next && [{ path: next.path, range: next.range, message: 'The next step of the cycle' }],
        fixes: () => [{ title: 'Remove this dependency', edits: remove(dependencies, member) }],
      };
    }
  },
};
