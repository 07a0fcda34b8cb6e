// Which permissions the scripts need.
import { blindSpot, NamedCalls } from '../../../analysis/calls';
import type { Code, Doubt } from '../../../analysis/code';
import { lineOf, locate, saying } from '../../../analysis/modules/script';
import type { ApiUse } from '../../../analysis/uses';
import { groupBy, remembered } from '../../../base/collections';
import { basename } from '../../../base/paths';
import { quote } from '../../../base/wording';
import type { Context } from '../../../core/context';
import type { Check } from '../../../core/rule';
import type { Users } from '../../../fields/permission';
import { type Need, unmetNeeds } from '../../../rules/permission-missing';
import { askedIn } from '../../../rules/unknown-permission';
import { CORE_APPS, PERMISSIONS } from '../host';
import { codeOf, scriptAt } from './code';
import { demandsOf } from './demands';
import { SUBSCRIPTIONS } from './language';

// Where in `geogram` each permission's API lies.
export const APIS = new Map([
  ['storage', [['storage']]],
  ['network', [['network']]],
  [
    'host_read',
    [
      ['host', 'read'],
      ['host', 'list'],
      ['events', 'on'],
    ],
  ],
  ['host_write', [['host', 'write']]],
]);

const isCoreEvent = ({ argument }: ApiUse): boolean =>
  argument?.values.every(({ prefix }) => CORE_APPS.some((app) => prefix.startsWith(`${app}:`))) === true;

function permissionFor(use: ApiUse): string | undefined {
  const [api, member] = use.path;
  if (member === undefined || (api === 'events' && !isCoreEvent(use))) return undefined;
  return [...APIS].find(([, paths]) =>
    paths.some(([first, second = member]) => first === api && second === member),
  )?.[0];
}

const known = new WeakMap<Code, Map<string | undefined, ApiUse[]>>();

const usesByPermission = (code: Code): Map<string | undefined, ApiUse[]> =>
  remembered(known, code, () => groupBy(code.uses, permissionFor));

export function neededPermissions(context: Context): [permission: string, first: ApiUse, all: ApiUse[]][] {
  const code = codeOf(context);
  // An app has no host app, which is another rule's finding.
  const isApp = context.manifest.root.at('kind').text === 'app';
  return [...(code ? usesByPermission(code) : [])].flatMap(([permission, uses]) => {
    const all = uses.filter(({ path }) => !isApp || path[0] !== 'host');
    return permission && all[0] ? [[permission, all[0], all]] : [];
  });
}

/** Where the scripts may use a permission unseen. */
export function unseenUse(permission: string, code: Code): Doubt | undefined {
  const events = permission === 'host_read' ? new NamedCalls(code, SUBSCRIPTIONS).uncertain : [];
  return blindSpot(code, APIS.get(permission) ?? []) ?? events.find(({ prefix }) => !prefix.includes(':'))?.doubt;
}

export function usersOf(permission: string, context: Context): Users {
  const code = codeOf(context);
  if (!code || !APIS.has(permission)) return undefined;
  const uses = usesByPermission(code).get(permission) ?? [];
  const hasAllScripts = demandsOf(context.manifest.root).every(({ script }) => scriptAt(script, context));
  if (uses.length === 0 && (!hasAllScripts || unseenUse(permission, code))) return undefined;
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
    fault: `${quote(basename(use.script.path))} uses ${quote(['geogram', ...use.path.slice(0, 2)].join('.'))}, which fails without the "${permission}" permission`,
    place: locate(use),
    causes: () =>
      all.map((each) => saying(each, `This fails without the "${permission}" permission. Add it to the manifest.`)),
    permissions: [permission],
  }));
  return list.isSound ? unmetNeeds(list, asked, needs, manifest) : [];
};
