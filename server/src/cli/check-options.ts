import { quote, series } from '../base/wording';
import { allRules } from '../check/catalogue';
import type { Format } from '../core/format';
import type { Rule } from '../core/rule';
import { choose, chooseFormat, parse } from './arguments';
import { absolute, type Invocation } from './command';
import { githubReport } from './report/github';
import { gitlabReport } from './report/gitlab';
import { jsonReport } from './report/json';
import type { Reporter } from './report/report';
import { sarifReport } from './report/sarif';
import { textReport } from './report/text';
import { UsageError } from './terminal';

const REPORTERS = new Map<string, Reporter>([
  ['text', textReport],
  ['json', jsonReport],
  ['sarif', sarifReport],
  ['github', githubReport],
  ['gitlab', gitlabReport],
]);

const OPTIONS = {
  format: { type: 'string' },
  flavour: { type: 'string' },
  fix: { type: 'boolean' },
  diff: { type: 'boolean' },
  'unsafe-fixes': { type: 'boolean' },
  rule: { type: 'string', multiple: true },
  'max-warnings': { type: 'string' },
  quiet: { type: 'boolean' },
  tracked: { type: 'boolean' },
  watch: { type: 'boolean' },
  'fail-on-empty': { type: 'boolean' },
  'fail-on-unchecked': { type: 'boolean' },
  config: { type: 'string' },
  'stdin-filename': { type: 'string' },
} as const;

export const CHECK_HELP = [
  `--format FORMAT                   ${series([...REPORTERS.keys()], 'or')}`,
  '--flavour NAME                    Take the files as this flavour, without detection',
  '--fix                             Apply the safe fixes, and report what remains',
  '--diff                            Show the safe fixes as a diff, and fail if there are any',
  "--unsafe-fixes                    With --fix or --diff, take each finding's preferred fix, in other files too",
  '--rule ID                         Report and fix only this rule. It may be repeated',
  '--max-warnings N                    Fail on more than N warnings',
  '--quiet                           Report errors only',
  '--tracked                         Leave alone the manifests that git does not track',
  '--watch                           Check again after each change',
  '--fail-on-empty                   Fail if no manifest is found',
  '--fail-on-unchecked               Fail if anything could not be checked',
  '--config FILE                     Use this config, and look for no other',
  '--stdin-filename PATH             The file that "-", standard input, stands for',
];

export interface CheckOptions {
  readonly paths: readonly string[];
  /** The path that standard input stands for, where it is read. */
  readonly inputPath: string | undefined;
  readonly reporter: Reporter;
  readonly format: Format | undefined;
  readonly fixes: 'apply' | 'diff' | undefined;
  readonly allowsUnsafeFixes: boolean;
  readonly isReported: (rule: Rule) => boolean;
  readonly maxWarnings: number;
  readonly isQuiet: boolean;
  readonly isTrackedOnly: boolean;
  readonly watches: boolean;
  readonly failsOnEmpty: boolean;
  readonly failsOnUnchecked: boolean;
  readonly configPath: string | undefined;
}

export function checkOptions(args: readonly string[], { terminal, formats }: Invocation): CheckOptions {
  const { values, positionals } = parse(args, OPTIONS);
  const { 'max-warnings': limit, 'stdin-filename': inputName, config } = values;
  const readsInput = positionals.includes('-');
  const misuses = [
    limit !== undefined && !/^\d+$/.test(limit) && `--max-warnings takes a whole number, not ${quote(limit)}.`,
    values.fix && values.diff && '--fix and --diff do not go together.',
    values['unsafe-fixes'] && !values.fix && !values.diff && '--unsafe-fixes goes with --fix or --diff.',
    values.diff &&
      (values.format ?? 'text') !== 'text' &&
      '--diff prints a diff and no report, so it takes no --format.',
    readsInput && positionals.length > 1 && '"-" reads standard input, and goes with no other PATH.',
    readsInput && values.watch && '--watch cannot follow standard input.',
    readsInput && inputName === undefined && '"-" needs --stdin-filename, to say which file the text stands for.',
    !readsInput && inputName !== undefined && '--stdin-filename needs "-" as the PATH.',
  ];
  const misuse = misuses.find(Boolean);
  if (misuse) throw new UsageError(misuse);
  const known = allRules(formats).map(({ id }) => [id, id] as const);
  const ruleIds = values.rule?.map((id) => choose('a rule', id, known));
  return {
    allowsUnsafeFixes: values['unsafe-fixes'] === true,
    isReported: ({ id }) => ruleIds?.includes(id) ?? true,
    paths: readsInput ? [] : positionals.length > 0 ? positionals : ['.'],
    inputPath: inputName === undefined ? undefined : absolute(terminal, inputName),
    reporter: choose('a report format', values.format ?? 'text', REPORTERS),
    format: values.flavour === undefined ? undefined : chooseFormat(values.flavour, formats),
    fixes: values.fix ? 'apply' : values.diff ? 'diff' : undefined,
    maxWarnings: Number(limit ?? Infinity),
    isQuiet: values.quiet === true,
    isTrackedOnly: values.tracked === true,
    watches: values.watch === true,
    failsOnEmpty: values['fail-on-empty'] === true,
    failsOnUnchecked: values['fail-on-unchecked'] === true,
    configPath: config === undefined ? undefined : absolute(terminal, config),
  };
}
