import type { Rule } from '../core/rule';
import { absentFiles } from './absent-file';

export const fileMissing: Rule = {
  id: 'file-missing',
  isNextStep: true,
  severity: 'error',
  summary: 'A file that the host needs is absent, is a folder, or differs in letter case or slash direction.',
  why: "The package cannot be installed or started. A difference in case passes on Windows and macOS and fails on a user's Linux, so it counts everywhere.",
  fix: 'Uses the file that is there, or creates it.',
  check: (context) => absentFiles(context, fileMissing),
};
