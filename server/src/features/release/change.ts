import type { Place } from '../../preview/model';

/** The highest first. */
export const LEVELS = ['major', 'minor', 'patch'] as const;

export type Level = (typeof LEVELS)[number];

/** One difference between two versions of a package. */
export interface Change {
  readonly level: Level;
  /** In the later manifest, as far as that still has the place. */
  readonly pointer: string;
  readonly message: string;
  readonly place?: Place;
  /** It asks for a new permission or runs something new at install, which a reviewer wants to know first. */
  readonly isPermission?: boolean;
}

export interface Differences {
  readonly changes: Change[];
  /** What could not be compared, a sentence each. */
  readonly uncompared: string[];
}
