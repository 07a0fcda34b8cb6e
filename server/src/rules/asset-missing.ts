import type { Rule } from '../core/rule';
import { absentFiles } from './absent-file';

export const assetMissing: Rule = {
  id: 'asset-missing',
  isNextStep: true,
  severity: 'warning',
  summary: 'As `file-missing`, for a file that the host can load the package without.',
  why: 'Nothing refuses the package, and the icon, script or source is simply not there.',
  fix: 'Uses the file that is there, or creates it.',
  check: (context) => absentFiles(context, assetMissing),
};
