// Which permissions the scripts need.
import { groupBy, remembered } from '../../../base/collections';
import { basename } from '../../../base/paths';
import { quote } from '../../../base/wording';
import { locateIn } from '../../../code/script';
import { type ApiUse, mayHide, placeOfUse } from '../../../code/uses';
import type { Context } from '../../../core/context';
import type { Check } from '../../../core/rule';
import type { Users } from '../../../fields/permission';
import { CALL } from '../../../libraries/javascript/module';
import { type Need, unmetNeeds } from '../../../rules/permission-missing';
import { askedIn } from '../../../rules/unknown-permission';
import { CORE_APPS, PERMISSIONS } from '../host';
import { type Code, codeOf, scriptAt } from './code';
import { demandsOf } from './demands';

export const isHostCall = ({ path, how }: ApiUse): boolean =>
  how === 'called' && path.length === 2 && path[0] === 'host';

// Where in `geogram` each permission's API lies.
const APIS = new Map([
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

function permissionFor({ path: [api, member], prefix }: ApiUse): string | undefined {
  if (member === undefined || (api === 'events' && !CORE_APPS.some((app) => prefix.startsWith(`${app}:`)))) {
    return undefined;
  }
  return [...APIS].find(([, paths]) =>
    paths.some(([first, second = member]) => first === api && second === member),
  )?.[0];
}

const known = new WeakMap<Code, Map<string | undefined, ApiUse[]>>();

/** A chain such as `geogram.storage.read().then()` is one use. */
const usesByPermission = (code: Code): Map<string | undefined, ApiUse[]> =>
  remembered(known, code, () =>
    groupBy(
      code.uses.filter(({ path }) => !path.includes(CALL)),
      permissionFor,
    ),
  );

export function neededPermissions(context: Context): [permission: string, use: ApiUse][] {
  const code = codeOf(context);
  // An app has no host app, which is another rule's finding.
  const isApp = context.manifest.root.at('kind').text === 'app';
  return [...(code ? usesByPermission(code) : [])].flatMap(([permission, uses]) => {
    const use = uses.find(({ path }) => !isApp || path[0] !== 'host');
    return permission && use ? [[permission, use]] : [];
  });
}

export function usersOf(permission: string, context: Context): Users {
  const [code, paths] = [codeOf(context), APIS.get(permission)];
  if (!code || !paths) return undefined;
  const uses = usesByPermission(code).get(permission) ?? [];
  const mayBeEvent = ({ path, literal }: ApiUse): boolean =>
    permission === 'host_read' && path.join() === 'events,on' && !literal;
  const isInDoubt =
    code.graph.gaps.length > 0 ||
    demandsOf(context.manifest.root).some(({ script }) => !scriptAt(script, context)) ||
    code.uses.some((use) => mayBeEvent(use) || paths.some((path) => mayHide(use, path)));
  if (uses.length === 0 && isInDoubt) return undefined;
  return uses.map((use) => ({ code: placeOfUse(use, context.files), target: locateIn(use.script, use) }));
}

export const hasPermissions: Check = (context) => {
  const { manifest } = context;
  const { root } = manifest;
  const list = root.at('permissions');
  // A permission that only one platform asks for counts, since a script may check its platform first.
  const asked = [root, ...root.at('platform_overrides').items].flatMap((owner) =>
    askedIn(owner.at('permissions'), PERMISSIONS),
  );
  const needs = neededPermissions(context).map(([permission, use]): Need => ({
    fault: `${quote(basename(use.script.path))} uses ${quote(['geogram', ...use.path.slice(0, 2)].join('.'))}, which fails without the "${permission}" permission`,
    place: locateIn(use.script, use),
    permissions: [permission],
  }));
  return list.isSound ? unmetNeeds(list, asked, needs, manifest) : [];
};
