import { capitalise } from '../base/wording';
import type { Choice, TextSchema } from '../core/meaning';
import type { Badge } from '../preview/model';
import { isPermission } from '../rules/unknown-permission';
import { text } from './basic';

export const RISKS = ['high', 'medium', 'low'] as const;

export interface Permission extends Choice {
  /** What it lets the package do, as it follows "asks to". */
  readonly grants: string;
  readonly risk: (typeof RISKS)[number];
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

/** How a preview words a permission. */
export function showPermission(
  name: string | undefined,
  known: Permission | undefined,
): { label: string; code?: string; badge?: Badge } {
  if (!known) return { label: name ?? 'Unreadable permission' };
  return {
    label: capitalise(known.grants),
    code: name,
    badge: { text: `${known.risk} risk`, tone: TONES[known.risk] },
  };
}
