import type { Rule } from '../core/rule';

export const permissionMissing: Rule = {
  id: 'permission-missing',
  severity: 'warning',
  summary: "The package's code uses what a permission guards, and the manifest does not ask for it.",
  why: 'The package installs, and the mistake shows only when a user reaches that code, or when the host starts to enforce the permission.',
  fix: 'Adds the permission.',
};
