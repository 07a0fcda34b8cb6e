import { basename } from '../base/paths';
import { capitalise } from '../base/wording';
import type { Choice, TextSchema } from '../core/meaning';
import { markOf, type PreviewBuilder } from '../core/preview-builder';
import type { Site } from '../core/site';
import type { Item, Place } from '../preview/model';
import { permissionMissing } from '../rules/permission-missing';
import { isPermission } from '../rules/unknown-permission';
import { text } from './basic';

export const RISKS = ['high', 'medium', 'low'] as const;

export interface Permission extends Choice {
  /** What it lets the package do, worded to follow "asks to". */
  readonly grants: string;
  readonly risk: (typeof RISKS)[number];
  /** The permission that grants all this and more. */
  readonly wider?: string;
}

export const documented = <P extends Permission>(permissions: readonly P[]): P[] =>
  permissions.map((permission) => ({
    ...permission,
    doc: `The package asks to ${permission.grants}.\n\nRisk: **${permission.risk}**`,
  }));

export const permission = (doc: string, permissions: readonly Permission[]): TextSchema =>
  text(doc, [{ ...isPermission(permissions, 'a permission'), json: { enum: permissions.map(({ value }) => value) } }], {
    choices: permissions,
  });

const TONES = { high: 'danger', medium: 'caution', low: 'good' } as const;

const MAX_USES_SHOWN = 3;

/** What in a package uses a permission. Undefined if that cannot be told. */
export type Users = readonly { readonly code: string; readonly target: Place }[] | undefined;

/** How a preview shows a permission: in words, with its risk, and joined to what uses it. */
export function showPermission(name: string | undefined, known: Permission | undefined, users: Users): Item {
  if (!known) return { label: name ?? 'Unreadable permission' };
  const more = (users?.length ?? 0) - MAX_USES_SHOWN;
  return {
    label: capitalise(known.grants),
    code: name,
    badge: { text: `${known.risk} risk`, tone: TONES[known.risk] },
    children: users && [
      ...users.slice(0, MAX_USES_SHOWN).map((user) => ({ label: 'Used by', ...user })),
      ...(more > 0 ? [{ label: `and ${more} more` }] : []),
      ...(users.length === 0 ? [{ label: 'Nothing in the code uses it.' }] : []),
    ],
  };
}

/** The list's items, and one for each permission that the code needs and the list lacks. */
export function permissionItems(
  builder: PreviewBuilder,
  list: Site,
  toItem: (site: Site) => Item,
  ordered = list.items,
): Item[] {
  const unasked = builder.findings
    .filter(({ rule, pointer }) => rule === permissionMissing && pointer === list.pointer)
    .map((finding) => {
      const [place] = finding.related;
      const target = place && { path: place.path, range: place.range };
      return builder.item(list, {
        label: 'Not asked for, but needed by',
        code: target && basename(target.path),
        target,
        ...markOf(finding),
      });
    });
  return [...(ordered.length + unasked.length > 0 ? ordered.map(toItem) : builder.each(list, toItem)), ...unasked];
}
