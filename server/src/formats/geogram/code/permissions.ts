// Which permissions the scripts need.
import { blindSpot } from '../../../analysis/calls';
import { toCause, type Uncertainty } from '../../../analysis/gaps';
import { lineOf, locate, relatedAt } from '../../../analysis/modules/script';
import type { ApiUse } from '../../../analysis/uses';
import { basename } from '../../../base/paths';
import { quote } from '../../../base/wording';
import type { Context } from '../../../core/context';
import type { Check } from '../../../core/rule';
import { gapIf } from '../../../core/unchecked';
import type { Users } from '../../../fields/permission';
import { type Need, permissionMissing, unmetNeeds } from '../../../rules/permission-missing';
import { askedIn } from '../../../rules/unknown-permission';
import { PERMISSIONS } from '../host';
import { GUARDED, nameOfUse } from './api';
import { PackageSource, scriptAt, sourceOf } from './code';
import { demandsOf } from './demands';

export function neededPermissions(context: Context): [permission: string, first: ApiUse, all: ApiUse[]][] {
  // An app has no host app, which is another rule's finding.
  const isApp = context.manifest.root.at('kind').text === 'app';
  return [...(sourceOf(context)?.guarded ?? [])].flatMap(([permission, uses]) => {
    const all = uses.filter(({ path }) => !isApp || path[0] !== 'host');
    return all[0] ? [[permission, all[0], all]] : [];
  });
}

/** Where the scripts may use a permission unseen. */
function unseenUse(permission: string, { code, subscriptions }: PackageSource): Uncertainty | undefined {
  const events = permission === 'host_read' ? subscriptions.uncertain : [];
  return blindSpot(code, GUARDED.get(permission) ?? []) ?? events.find(({ prefix }) => !prefix.includes(':'))?.doubt;
}

export function usersOf(permission: string, context: Context): Users {
  const source = sourceOf(context);
  const uses = source?.guarded.get(permission);
  if (!source || !uses) return undefined;
  const hasAllScripts = demandsOf(context.manifest.root).every(({ script }) => scriptAt(source.code, script, context));
  if (uses.length === 0 && (!hasAllScripts || unseenUse(permission, source))) return undefined;
  return uses.map((use) => ({ code: lineOf(use, context.files), target: locate(use) }));
}

export const hasPermissions: Check = (context) => {
  const { manifest } = context;
  const { root } = manifest;
  const list = root.at('permissions');
  // A permission that only one platform asks for counts, since a script may check its platform first.
  const asked = [root, ...root.at('platform_overrides').items].flatMap((owner) =>
    askedIn(owner.at('permissions'), PERMISSIONS),
  );
  const needs = neededPermissions(context).map(([permission, use, all]): Need => ({
    fault: `${quote(basename(use.script.path))} uses ${quote(nameOfUse(use))}, which fails without the "${permission}" permission`,
    place: locate(use),
    causes: () =>
      all.map((each) => relatedAt(each, `This fails without the "${permission}" permission. Add it to the manifest.`)),
    permissions: [permission],
  }));
  const source = sourceOf(context);
  const open = [...(source?.guarded ?? [])].filter(([name, uses]) => uses.length === 0 && !asked.includes(name));
  const doubt = source && open.map(([name]) => unseenUse(name, source)).find(Boolean);
  return [
    ...(list.isSound ? unmetNeeds(list, asked, needs, manifest) : []),
    ...gapIf(doubt && toCause(doubt), list, 'the permissions', permissionMissing),
  ];
};
