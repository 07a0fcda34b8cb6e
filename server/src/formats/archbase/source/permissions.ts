import { basename } from '../../../base/paths';
import { quote } from '../../../base/wording';
import { locateIn } from '../../../code/script';
import { placeOfUse } from '../../../code/uses';
import type { Context } from '../../../core/context';
import type { Check } from '../../../core/rule';
import type { Users } from '../../../fields/permission';
import { type Need, unmetNeeds } from '../../../rules/permission-missing';
import { askedIn } from '../../../rules/unknown-permission';
import { PERMISSIONS } from '../shell';
import { GUARDED, nameOfUse } from './sdk';
import { sourceOf } from './source';

export const hasPermissions: Check = (context) => {
  const { manifest } = context;
  const list = manifest.root.at('permissions');
  const needs = [...(sourceOf(context)?.guarded ?? [])].flatMap(([permission, [use]]): Need[] =>
    use
      ? [
          {
            fault: `${quote(basename(use.script.path))} uses ${quote(nameOfUse(use))}, which the shell silently refuses without the "${permission}" permission`,
            place: locateIn(use.script, use),
            permissions: [permission],
          },
        ]
      : [],
  );
  return needs.length > 0 ? unmetNeeds(list, askedIn(list, PERMISSIONS), needs, manifest) : [];
};

export function usersOf(permission: string, context: Context): Users {
  const source = sourceOf(context);
  const uses = source?.guarded.get(permission);
  if (!uses || (uses.length === 0 && !source?.showsAllOf(GUARDED.get(permission) ?? []))) return undefined;
  return uses.map((use) => ({ code: placeOfUse(use, context.files), target: locateIn(use.script, use) }));
}
