import type { Edit, SyntaxProblem } from '../document/document';
import type { Range } from '../document/lines';
import type { TextEdit } from '../document/text-edit';
import type { Span } from '../document/tree';
import type { Context } from './context';
import type { Site } from './site';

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
  /** Absent where the rule is enforced by the constraints that fields are declared with. */
  readonly check?: Check;
}

export type Check = (context: Context) => Iterable<Fault>;

export interface Location {
  readonly path: string;
  readonly range: Range;
}

export interface Related extends Location {
  readonly message: string;
}

/** A change to another file of the package. */
export interface FileChange {
  readonly path: string;
  /** The text that the edits apply to. Absent for a file that is to be created. */
  readonly before?: string;
  readonly edits: readonly TextEdit[];
  /** The edits turn CRLF into LF. An editor that keeps one line end for a whole file must be told so. */
  readonly endsLinesWithLf?: boolean;
}

export interface Fix {
  /** It starts with "Remove" where the fix drops something that the author wrote. */
  readonly title: string;
  /** It is one of several that are as likely, so an editor must not prefer it. */
  readonly arbitrary?: boolean;
  readonly edits?: readonly Edit[];
  readonly file?: FileChange;
  /** It saves the manifest again as plain UTF-8. */
  readonly reencodes?: boolean;
}

/** What a check reports. The site gives the pointer and the range, unless they are given. */
export interface Fault {
  readonly site: Site;
  readonly message: string;
  /** For a format's own check that reports under a common rule. */
  readonly rule?: Rule;
  readonly span?: Span;
  readonly pointer?: string;
  readonly related?: readonly Related[];
  readonly problem?: SyntaxProblem;
  /** The first fix has one possible meaning, and changes no identity and no permission. */
  readonly safe?: boolean;
  /** Worked out only when somebody asks for them. */
  readonly fixes?: () => Fix[];
}

export interface Finding {
  readonly rule: Rule;
  readonly severity: Severity;
  readonly pointer: string;
  readonly message: string;
  readonly span: Span;
  readonly range: Range;
  readonly related: readonly Related[];
  readonly hostCode: string | undefined;
  readonly problem: SyntaxProblem | undefined;
  readonly safe: boolean;
  /** Not yet tried. Only those that `check/trial.ts` passes are offered. */
  readonly candidates: () => Fix[];
}

export const countAt = (severity: Severity, findings: readonly Finding[]): number =>
  findings.filter((finding) => finding.severity === severity).length;
