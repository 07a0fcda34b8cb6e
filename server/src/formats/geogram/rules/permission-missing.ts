import { basename } from '../../../base/paths';
import { quote } from '../../../base/wording';
import type { Context } from '../../../core/context';
import { nextItem, put } from '../../../core/edits';
import type { Check } from '../../../core/rule';
import type { Site } from '../../../core/site';
import type { GlobalUse } from '../../../libraries/javascript/global-tracker';
import { permissionMissing } from '../../../rules/permission-missing';
import { askedIn } from '../../../rules/unknown-permission';
import { CORE_APPS, PERMISSIONS } from '../host';
import { demandsOf } from '../scripts/demands';
import { locateIn, type Script, scriptAt, withImports } from '../scripts/script';

function permissionFor({ path: [api, member], argument }: GlobalUse): string | undefined {
  if (member === undefined) return undefined;
  if (api === 'storage' || api === 'network') return api;
  if (api === 'host') {
    return member === 'write' ? 'host_write' : member === 'read' || member === 'list' ? 'host_read' : undefined;
  }
  const isCoreEvent = api === 'events' && member === 'on' && CORE_APPS.some((app) => argument?.startsWith(`${app}:`));
  return isCoreEvent ? 'host_read' : undefined;
}

/** A permission that only one platform asks for counts, since a script may check its platform first. So does a misspelt one. */
function askedFor(root: Site): Set<string | undefined> {
  const lists = [root, ...root.at('platform_overrides').items].map((owner) => owner.at('permissions'));
  return new Set(lists.flatMap((list) => askedIn(list, PERMISSIONS)));
}

/** The first use of each permission in the package's scripts. */
export function neededPermissions(context: Context): Map<string, { script: Script; use: GlobalUse }> {
  const needed = new Map<string, { script: Script; use: GlobalUse }>();
  const seen = new Set<string>();
  for (const demand of demandsOf(context.manifest.root)) {
    const entry = scriptAt(demand.script, context);
    for (const script of entry ? withImports(context, entry, seen) : []) {
      for (const use of script.module?.uses ?? []) {
        const permission = permissionFor(use);
        if (permission && !needed.has(permission)) needed.set(permission, { script, use });
      }
    }
  }
  return needed;
}

export const hasPermissions: Check = function* (context) {
  const { root } = context.manifest;
  const site = root.at('permissions');
  if (!site.isSound) return;
  const covered = askedFor(root);
  for (const [permission, { script, use }] of neededPermissions(context)) {
    if (covered.has(permission)) continue;
    yield {
      rule: permissionMissing,
      site,
      message: `${quote(basename(script.path))} uses ${quote(['geogram', ...use.path.slice(0, 2)].join('.'))}, which fails without the "${permission}" permission. Add it.`,
      related: [{ ...locateIn(script, use), message: `Needs "${permission}"` }],
      fixes: () => [{ title: `Add "${permission}"`, edits: put(nextItem(site), permission) }],
    };
  }
};
