import type { Format } from '../../core/format';
import { countAt, type Finding, type Rule, type Severity } from '../../core/rule';
import type { UncheckedPlace } from '../../core/unchecked';
import type { Colours } from '../terminal';

export interface FileReport {
  readonly path: string;
  readonly format: Format;
  readonly text: string;
  readonly findings: readonly Finding[];
  readonly unchecked: readonly UncheckedPlace[];
}

export interface Report {
  readonly files: readonly FileReport[];
  readonly rules: readonly Rule[];
  /** How many fixes were applied before the check. */
  readonly fixed: number;
  readonly maxWarnings: number;
  /** Only errors are shown. The warnings still count towards their limit. */
  readonly isQuiet: boolean;
  /** A path relative to the current folder. */
  readonly show: (path: string) => string;
  readonly showInRepository: (path: string) => string;
}

export type Reporter = (report: Report, colours: Colours) => string;

export const shownFiles = ({ files, isQuiet }: Pick<Report, 'files' | 'isQuiet'>): readonly FileReport[] =>
  isQuiet
    ? files.map((file) => ({ ...file, findings: file.findings.filter(({ severity }) => severity === 'error') }))
    : files;

export const countOf = ({ files }: Report, severity: Severity): number =>
  files.reduce((sum, { findings }) => sum + countAt(severity, findings), 0);

export const uncheckedIn = ({ files }: Pick<Report, 'files'>): UncheckedPlace[] =>
  files.flatMap(({ unchecked }) => unchecked);
