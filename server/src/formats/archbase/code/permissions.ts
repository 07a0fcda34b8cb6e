import { lineOf, locate, relatedAt } from '../../../analysis/modules/script';
import { basename } from '../../../base/paths';
import { quote } from '../../../base/wording';
import type { Context } from '../../../core/context';
import type { Check } from '../../../core/rule';
import { gapIf } from '../../../core/unchecked';
import type { Users } from '../../../fields/permission';
import { type Need, permissionMissing, unmetNeeds } from '../../../rules/permission-missing';
import { askedIn } from '../../../rules/unknown-permission';
import { PERMISSIONS } from '../shell';
import { unseenUse } from './answers';
import { nameOfUse } from './api';
import { sourceOf } from './code';

export const hasPermissions: Check = (context) => {
  const { manifest } = context;
  const list = manifest.root.at('permissions');
  const source = sourceOf(context);
  if (!source || list.state === 'faulty') return [];
  const open = [...source.guarded].filter(([name, uses]) => uses.length === 0 && !list.texts.includes(name));
  const unseen = open.map(([name]) => unseenUse(name, source, context)).find(Boolean);
  const needs = [...source.guarded].flatMap(([permission, uses]): Need[] =>
    uses.slice(0, 1).map((use) => ({
      fault: `${quote(basename(use.script.path))} uses ${quote(nameOfUse(use))}, which the shell silently refuses without the "${permission}" permission`,
      place: locate(use),
      causes: () =>
        uses.map((each) =>
          relatedAt(
            each,
            `The shell silently refuses ${quote(nameOfUse(each))} without the "${permission}" permission. Add it to the manifest.`,
          ),
        ),
      permissions: [permission],
    })),
  );
  return [
    ...(needs.length > 0 ? unmetNeeds(list, askedIn(list, PERMISSIONS), needs, manifest) : []),
    ...gapIf(unseen, list, 'the permissions', permissionMissing),
  ];
};

export function usersOf(permission: string, context: Context): Users {
  const source = sourceOf(context);
  const uses = source?.guarded.get(permission);
  if (!source || !uses || (uses.length === 0 && unseenUse(permission, source, context))) return undefined;
  return uses.map((use) => ({ code: lineOf(use, context.files), target: locate(use) }));
}
