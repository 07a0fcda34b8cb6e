import { printable, quote } from '../base/wording';
import { allRules } from '../check/catalogue';
import { Survey } from '../workspace/survey';
import { choose, chooseFormat, parse } from './arguments';
import { checkPaths } from './check-paths';
import { absolute, type Command, openWorkspace, shown } from './command';
import { githubReport } from './report/github';
import { jsonReport } from './report/json';
import { countOf, type Report, type Reporter } from './report/report';
import { sarifReport } from './report/sarif';
import { textReport } from './report/text';
import { UsageError } from './terminal';

const REPORTERS = new Map<string, Reporter>([
  ['text', textReport],
  ['json', jsonReport],
  ['sarif', sarifReport],
  ['github', githubReport],
]);

const OPTIONS = {
  format: { type: 'string' },
  flavour: { type: 'string' },
  fix: { type: 'boolean' },
  'max-warnings': { type: 'string' },
} as const;

function warningLimit(value: string | undefined): number {
  if (value !== undefined && !/^\d+$/.test(value)) {
    throw new UsageError(`--max-warnings takes a whole number, not ${quote(value)}.`);
  }
  return Number(value ?? Infinity);
}

export const checkCommand: Command = {
  usage: 'check [PATH…]',
  summary: 'Check manifests, or search folders for them (the current one by default)',
  options: [
    '--format text|json|sarif|github   How to report',
    '--flavour NAME                    Take the files as this flavour, without detection',
    '--fix                             Apply the safe fixes, and report what remains',
    '--max-warnings N                  Fail on more than N warnings',
  ],
  run(args, invocation) {
    const { terminal, formats } = invocation;
    const { values, positionals } = parse(args, OPTIONS);
    const reporter = choose('a report format', values.format ?? 'text', REPORTERS);
    const format = values.flavour === undefined ? undefined : chooseFormat(values.flavour, formats);
    const maxWarnings = warningLimit(values['max-warnings']);
    const paths = (positionals.length > 0 ? positionals : ['.']).map((path) => absolute(terminal, path));

    const { workspace, failures } = openWorkspace(invocation);
    const { files, notes, fixed } = checkPaths(new Survey(workspace), paths, terminal, {
      format,
      fix: values.fix === true,
    });
    const report: Report = {
      files,
      rules: allRules(formats),
      fixed,
      maxWarnings,
      show: (path) => shown(terminal, path),
    };

    // A report for a machine has standard output to itself.
    const say = (line: string): void => (reporter === textReport ? terminal.out(`${line}\n`) : terminal.warn(line));
    for (const note of notes) say(printable(note));
    if (files.length === 0 && notes.length === 0) say('No manifests found.');
    terminal.out(reporter(report, terminal.colours));
    if (failures() > 0) return 2;
    return countOf(report, 'error') > 0 || countOf(report, 'warning') > maxWarnings ? 1 : 0;
  },
};
