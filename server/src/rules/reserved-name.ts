import type { Constraint } from '../core/meaning';
import type { Rule } from '../core/rule';
import type { Site } from '../core/site';

export const reservedName: Rule = {
  id: 'reserved-name',
  severity: 'error',
  summary: 'A name that the host keeps for itself.',
  why: "The package would take the place of one of the host's own parts, so the host refuses it.",
  fix: "Offers valid names, made from the package's id and name, that are neither reserved nor used in the workspace.",
};

interface Reservation {
  /** In lower case. They are reserved in any case. */
  readonly names: readonly string[];
  /** What the host uses a name for, worded to follow "is". */
  readonly purpose: (name: string) => string;
  /** Other names for this package, the best first. */
  readonly alternatives: (name: string, site: Site) => string[];
}

export const notReserved = ({ names, purpose, alternatives }: Reservation): Constraint => ({
  rule: reservedName,
  accepts: (text) => !names.includes(text.toLowerCase()),
  summary: 'not a reserved name',
  json: { not: { enum: [...names] } },
  explain: (text, site) => ({
    fault: `"${text}" is ${purpose(text.toLowerCase())}`,
    suggestions: alternatives(text.toLowerCase(), site),
  }),
});
