import { printable } from '../base/wording';
import { allRules } from '../check/catalogue';
import { type FixChoice, inManifestOnly, preferredFix, safeFix } from '../check/fix-choice';
import { redact } from '../core/format';
import { runToEnd } from '../engine/steps';
import { resultOf } from '../workspace/findings';
import { decodeManifest } from '../workspace/manifest-text';
import { manifestAt } from '../workspace/manifests';
import { withArchives } from './archives';
import { CHECK_HELP, type CheckOptions, checkOptions } from './check-options';
import { type Command, type Invocation, type Run, shown, startRun } from './command';
import { diffOf, fix, save } from './fix';
import { loadTarget, readIndex, warnSkipped, whyNotOurs } from './packages';
import { fixableText } from './report/fixable';
import { gitlabReport } from './report/gitlab';
import { countOf, type FileReport, type Report, uncheckedIn } from './report/report';
import { textReport, uncheckedText } from './report/text';
import { inRepository } from './repository';
import { findTargets, type Targets } from './targets';
import { UsageError } from './terminal';
import { watch } from './watch';

function fixChoiceOf({ allowsUnsafeFixes, inputPath, isReported }: CheckOptions): FixChoice {
  // An editor that pipes a text through us expects no other file to change.
  const unsafe = inputPath === undefined ? preferredFix : inManifestOnly(preferredFix);
  const choose = allowsUnsafeFixes ? unsafe : safeFix;
  return (finding) => (isReported(finding.rule) ? choose(finding) : undefined);
}

/**
 * Gives the number of fixes, and with `--unsafe-fixes` a line for each.
 * `pipe` takes the fixed text in place of the file, where that came from standard input.
 */
function fixTargets(
  run: Run,
  { files }: Targets,
  options: CheckOptions,
  pipe?: (content: string) => void,
): { count: number; lines: string[] } {
  const { workspace, terminal } = run;
  const [saved, lines]: [string[], string[]] = [[], []];
  let count = 0;
  for (const { path, identity } of options.fixes ? files : []) {
    const manifest = manifestAt(workspace, path);
    if (!manifest) continue;
    const fixed = fix(run, manifest, fixChoiceOf(options), (content, changes) => {
      if (options.fixes === 'diff') return terminal.out(diffOf(run, manifest, content, changes));
      if (pipe) return pipe(content);
      save(run, manifest, content, changes);
      saved.push(path, identity);
      // At once, since the next package may share one of these files.
      if (changes.length > 0) workspace.disk.invalidate(changes.map((change) => change.path));
    });
    count += fixed?.count ?? 0;
    for (const { finding, fix: made } of options.allowsUnsafeFixes ? (fixed?.made ?? []) : []) {
      lines.push(`${shown(terminal, path)}: ${redact(manifest.format, made.title)} [${finding.rule.id}]`);
    }
  }
  if (saved.length > 0) workspace.disk.invalidate(saved);
  runToEnd(workspace.index.update());
  return { count, lines };
}

/** Keeps only the text of a manifest with findings, since ten thousand trees would fill the memory. */
function checkTargets(
  run: Run,
  targets: Targets,
  { isReported }: CheckOptions,
): { files: FileReport[]; notes: string[] } {
  const { workspace, terminal } = run;
  const files: FileReport[] = [];
  const notes: string[] = [];
  for (const error of targets.skipped) warnSkipped(terminal, error);
  for (const target of targets.files) {
    terminal.progress(() => `Checking… ${files.length} of ${targets.files.length}`);
    const { path, isNamed } = target;
    const manifest = loadTarget(run, target);
    if (manifest) {
      const result = resultOf(workspace, workspace.contextOf(manifest));
      const findings = result.findings.filter(({ rule }) => isReported(rule));
      const unchecked = result.unchecked.filter(({ rules }) => rules.some(isReported));
      const text = findings.length > 0 ? manifest.document.text : '';
      files.push({ path, format: manifest.format, text, findings, unchecked });
    } else if (isNamed) notes.push(whyNotOurs(run, path));
  }
  return { files, notes };
}

/** The text of standard input, as the fixes have left it so far. */
interface Piped {
  bytes: Uint8Array;
}

function checkOnce(run: Run, options: CheckOptions, targets: Targets, piped?: Piped): number {
  const { workspace, terminal } = run;
  const { inputPath, format, fixes, reporter, maxWarnings, isQuiet } = options;
  const pipe =
    piped &&
    ((bytes: Uint8Array): void => workspace.buffers.set(inputPath ?? '', decodeManifest((piped.bytes = bytes))));
  if (piped) pipe?.(piped.bytes);
  readIndex(run, targets, format);
  const { count: fixed, lines } = fixTargets(
    run,
    targets,
    options,
    pipe && ((text) => pipe(new TextEncoder().encode(text))),
  );
  const { files, notes } = checkTargets(run, targets, options);
  const report: Report = {
    files,
    rules: allRules(workspace.environment.formats),
    fixed,
    maxWarnings,
    isQuiet,
    show: (path) => shown(terminal, path),
    showInRepository: (path) => inRepository(run, path),
  };

  // A diff, a fixed text and a report for a machine each have standard output to themselves.
  const isOutputTaken = fixes === 'diff' || (fixes === 'apply' && piped !== undefined);
  const say = (line: string): void =>
    reporter === textReport && !isOutputTaken ? terminal.out(`${line}\n`) : terminal.warn(line);
  for (const note of [...lines, ...notes]) say(printable(note));
  if (files.length === 0 && notes.length === 0) say('No manifests found.');
  const text = fixes === 'diff' ? '' : reporter(report, terminal.colours);
  const offersFixes =
    reporter === textReport && !options.allowsUnsafeFixes && !isOutputTaken && run.archives.length === 0;
  if (!isOutputTaken) terminal.out(text + (offersFixes ? fixableText(report) : ''));
  else if (text) terminal.warn(text.trimEnd());

  // GitLab's report has no place for these.
  const unreported = reporter === gitlabReport ? uncheckedText(report, terminal.colours).trimEnd() : '';
  if (unreported) terminal.warn(unreported);

  if (run.failures() > 0) return 2;
  if (options.failsOnUnchecked && uncheckedIn(report).length > 0) return 1;
  const fails = fixes === 'diff' ? fixed > 0 : countOf(report, 'error') > 0 || countOf(report, 'warning') > maxWarnings;
  return fails || (options.failsOnEmpty && files.length === 0) ? 1 : 0;
}

function checkAll(args: readonly string[], invocation: Invocation, piped?: Piped): number | Promise<number> {
  const options = checkOptions(args, invocation);
  return withArchives(invocation, options.paths, (archives) => {
    if (archives.length > 0 && (options.fixes || options.watches || options.isTrackedOnly)) {
      throw new UsageError('An archive goes with none of --fix, --diff, --watch and --tracked.');
    }
    const environment = { configPath: options.configPath, isSnapshot: !options.watches && !options.fixes };
    return checkIn(startRun(invocation, environment, archives), options, piped);
  });
}

export function checkIn(run: Run, options: CheckOptions, piped?: Piped): number {
  if (options.configPath) run.workspace.disk.read(options.configPath, () => 0);
  if (options.watches) return watch(run, options, (targets) => checkOnce(run, options, targets));
  const input = options.inputPath === undefined ? undefined : (piped ?? { bytes: run.terminal.input() });
  return checkOnce(run, options, findTargets(run, options), input);
}

export const checkCommand: Command = {
  usage: 'check [PATH…]',
  summary: 'Check manifests. A PATH is a file, a folder to search (by default "."), a glob, an archive, or "-"',
  options: CHECK_HELP,
  run(args, invocation) {
    if (!args.includes('-') || !args.includes('--fix')) return checkAll(args, invocation);
    // An editor replaces its buffer with our output, so the text must be written even after a failure.
    const piped = { bytes: invocation.terminal.input() };
    try {
      return checkAll(args, invocation, piped);
    } finally {
      invocation.terminal.out(piped.bytes);
    }
  },
};
