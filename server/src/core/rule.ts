import type { SyntaxProblem } from '../document/document';
import type { Range } from '../document/lines';
import type { Span } from '../document/tree';
import type { Context } from './context';
import type { Fix } from './fix';
import type { Related } from './location';
import type { Site } from './site';
import type { Gap } from './unchecked';

export type Severity = 'error' | 'warning' | 'info';

export interface Rule {
  /** Public: users name it in their settings. */
  readonly id: string;
  readonly severity: Severity;
  /** What it finds. */
  readonly summary: string;
  /** Why that matters. */
  readonly why: string;
  /** What its fixes do. */
  readonly fix?: string;
  /**
   * It reports the natural next step after adding an entry, such as creating its file. So a fix that adds the entry
   * may cause it.
   */
  readonly isNextStep?: boolean;
  /** Absent if the rule is enforced by the constraints that fields are declared with. */
  readonly check?: Check;
}

/** It gives the faults that it finds, and a gap wherever it could not look. */
export type Check = (context: Context) => Iterable<Fault | Gap>;

/** What a check reports. The site gives the pointer and the range, unless they are given. */
export interface Fault {
  /** Distinguishes it from the rule's other faults at the same site. */
  readonly subject?: string;
  readonly site: Site;
  readonly message: string;
  /** For a format's own check that reports under a common rule. */
  readonly rule?: Rule;
  readonly span?: Span;
  readonly pointer?: string;
  readonly related?: readonly Related[];
  /** The places in the package's scripts that cause it, each with what an editor says there. */
  readonly causes?: () => readonly Related[];
  readonly problem?: SyntaxProblem;
  /** The first fix has one possible meaning, and changes no identity and no permission. */
  readonly safe?: boolean;
  /** Worked out only when somebody asks for them. */
  readonly fixes?: () => Fix[];
}

export interface Finding {
  /** Identifies the fault, and stays the same after an edit elsewhere. It may hold a secret, so it is never shown. */
  readonly subject: string;
  readonly rule: Rule;
  readonly severity: Severity;
  readonly pointer: string;
  readonly message: string;
  readonly span: Span;
  readonly range: Range;
  readonly related: readonly Related[];
  readonly causes: () => readonly Related[];
  readonly hostCode: string | undefined;
  readonly problem: SyntaxProblem | undefined;
  readonly safe: boolean;
  /** Not yet tried. Only those that `check/trial.ts` passes are offered. */
  readonly candidates: () => Fix[];
}

export const countAt = (severity: Severity, findings: readonly Finding[]): number =>
  findings.filter((finding) => finding.severity === severity).length;
