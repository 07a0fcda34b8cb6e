import { withoutCaseAndPunctuation } from '../../../base/names';
import { quote } from '../../../base/wording';
import type { Constraint } from '../../../core/meaning';
import type { Rule } from '../../../core/rule';
import type { Site } from '../../../core/site';

export const unexpandedVariable: Rule = {
  id: 'unexpanded-variable',
  severity: 'warning',
  summary: 'An absolute `install_path` holds `$USER`, `${HOME}`, a `~` segment or their like.',
  why: 'The installer expands nothing, and makes a folder of that very name.',
  fix: "Writes out a variable that stands for the package's name or version.",
};

const VARIABLE =
  /\$(?:[A-Za-z_]\w*|\{[^/}]*\}|\([^/)]*\))|\{\{[^/}]*\}\}|%[A-Z_]{3,}%|(?<=\/)(?:~[\w-]*|%[hu]|<\w+>)(?=\/|$)/;

function valueOf(variable: string, path: Site): string {
  const name = withoutCaseAndPunctuation(variable).replace(/^(?:package|pkg|app)/, '');
  return (
    (name === 'name' ? path.sibling('name').text : name === 'version' && path.sibling('package_version').text) ||
    variable
  );
}

export const hasNoVariable: Constraint = {
  rule: unexpandedVariable,
  accepts: (path) => !VARIABLE.test(path),
  summary: 'no variable and no `~`',
  explain: (path, site) => ({
    isSpecific: true,
    fault: `${quote(VARIABLE.exec(path)?.[0] ?? '')} is not expanded`,
    outcome: 'so the installer makes a folder of that very name',
    advice: 'Write the path out.',
    suggestions: [path.replace(new RegExp(VARIABLE, 'g'), (variable) => valueOf(variable, site))],
  }),
};
