import { code } from '../base/markdown';
import { series } from '../base/wording';
import type { Choice, Constraint } from '../core/meaning';
import type { Rule } from '../core/rule';
import { notAmong } from './invalid-value';

export const unknownPermission: Rule = {
  id: 'unknown-permission',
  severity: 'error',
  summary: 'Not a permission or capability of this host.',
  why: 'The host refuses the manifest. Each host spells the same permissions differently, so they do not carry over.',
  fix: "Changes it to the nearest one, also from another host's spelling.",
};

export const isPermission = (permissions: readonly Choice[], noun: string): Constraint => ({
  rule: unknownPermission,
  accepts: (text) => permissions.some(({ value, partial }) => value === text && !partial),
  summary: series(
    permissions.map(({ value, partial }) => code(partial ? `${value}…` : value)),
    'or',
  ),
  explain: (text) =>
    notAmong(
      permissions.filter(({ partial }) => !partial),
      noun,
      text,
    ),
});
