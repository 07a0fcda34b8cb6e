import { firstOf, getOrCreate } from '../../../base/collections';
import { withoutLooseEnds } from '../../../base/graph';
import { printable, shorten } from '../../../base/wording';
import type { AllPackages, Context, Occurrence } from '../../../core/context';
import { removalFrom } from '../../../core/edits';
import type { Rule } from '../../../core/rule';
import type { Site } from '../../../core/site';
import { query } from '../../../engine/query';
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

/** Each app's id with the ids that it depends on. */
const dependencyGraph = query(
  (packages: AllPackages) => {
    const ids = new Map(packages.mentions(appId, 'declaration').map(({ owner, name }) => [owner.path, name]));
    const graph = new Map<string, Set<string>>();
    for (const { owner, name } of packages.mentions(appId, 'reference')) {
      getOrCreate(graph, ids.get(owner.path) ?? '', () => new Set()).add(name);
    }
    return { graph, tangled: withoutLooseEnds(graph) };
  },
  { isKept: true },
);

/** One pass over the workspace rules out most apps, so that a long chain is not walked once for each. */
function mayBeInCycle({ neighbours }: Context, id: string, dependencies: readonly Site[]): boolean {
  if (firstOf(neighbours.occurrences(appId, id, 'reference'), 1).length === 0) return false;
  const { graph, tangled } = dependencyGraph(neighbours.all);
  return tangled.has(id) || dependencies.some(({ key }) => !graph.get(id)?.has(String(key)));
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
    const towards = mayBeInCycle(context, id, dependencies.items)
      ? dependants(context, id)
      : new Map<string, Occurrence>();
    for (const site of dependencies.items) {
      const { member } = site;
      if (!member || !site.isSound || (member.key !== id && !towards.has(member.key))) continue;
      const chain = [id, member.key];
      for (let step = towards.get(member.key); step; step = towards.get(step.name)) chain.push(step.name);
      const next = towards.get(member.key);
      yield {
        site,
        message: `${next ? 'These apps depend on each other' : 'This app depends on itself'} (${printable(shorten(chain.join(' → '), MAX_SHOWN))}), so there is no order to load them in. Remove ${next ? 'one' : 'the'} dependency.`,
        related: next && [{ path: next.path, range: next.range, message: 'The next step of the cycle' }],
        fixes: () => [removalFrom(dependencies, member, 'Remove this dependency')],
      };
    }
  },
};
