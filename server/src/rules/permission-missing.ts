import { nextItem, put } from '../core/edits';
import type { Location } from '../core/location';
import type { Manifest } from '../core/manifest';
import type { Fault, Rule } from '../core/rule';
import type { Site } from '../core/site';
import { isMisplaced } from './key-fixes';

/** Something in a package's code that a permission guards. */
export interface Need {
  /** What uses it and what comes of that, as a sentence without its stop. */
  readonly fault: string;
  readonly place: Location;
  /** Each use in a script. */
  readonly causes?: Fault['causes'];
  /** The permissions that would do, the one that grants least first. */
  readonly permissions: readonly [string, ...string[]];
  /** Where others would do as well. */
  readonly isMetBy?: (permission: string) => boolean;
}

/** The needs that none of the `asked` permissions meets. */
export function unmetNeeds(list: Site, asked: readonly string[], needs: readonly Need[], manifest: Manifest): Fault[] {
  if (list.state === 'faulty' || isMisplaced(list, manifest)) return [];
  return needs
    .filter(({ permissions, isMetBy = (each) => permissions.includes(each) }) => !asked.some(isMetBy))
    .map(({ fault, place, causes, permissions, isMetBy }) => ({
      rule: permissionMissing,
      site: list,
      subject: permissions[0],
      message: `${fault}. Add ${permissions.length > 1 || isMetBy ? 'one' : 'it'}.`,
      related: [{ ...place, message: 'Needed here' }],
      causes,
      fixes: () =>
        permissions.map((permission) => ({
          title: `Add "${permission}"`,
          edits: put(nextItem(list), permission),
          arbitrary: permissions.length > 1 || isMetBy !== undefined,
        })),
    }));
}

export const permissionMissing: Rule = {
  id: 'permission-missing',
  severity: 'warning',
  summary: "The package's code uses what a permission guards, and the manifest does not ask for it.",
  why: 'The package installs, and the mistake shows only when a user reaches that code, or when the host starts to enforce the permission.',
  fix: 'Adds the permission.',
};
