import { ancestors, child, dirname } from '../base/paths';
import { printable } from '../base/wording';
import { allRules } from '../check/catalogue';
import { nodeFileSystem } from '../node/file-system';
import { CONFIG_FILE } from '../workspace/config-schema';
import { sourceFrom } from '../workspace/source';
import { CHECK_HELP, type CheckOptions, checkOptions } from './check-options';
import { checkPaths } from './check-paths';
import { type Command, type Invocation, reportingMisuse, shown, startRun } from './command';
import { diffOf, Fixer, reloaded, save } from './fix';
import { countOf, type Report } from './report/report';
import { textReport } from './report/text';
import { inRepository } from './repository';
import { folderOf, targetsOf } from './targets';

function checkOnce(options: CheckOptions, invocation: Invocation): number {
  const { terminal, formats } = invocation;
  const { inputPath, format, fixes, reporter, maxWarnings, isQuiet } = options;
  const run = startRun(invocation, options.configPath);
  const input = inputPath === undefined ? undefined : { path: inputPath, source: sourceFrom(terminal.input()) };

  let fixedInput: string | undefined;
  const fixer = new Fixer(run, (manifest, content) => {
    if (fixes === 'apply') {
      return input ? reloaded(run, manifest, (fixedInput = content)) : save(run, manifest, content);
    }
    terminal.out(diffOf(run, manifest, content));
    return manifest;
  });
  const targets = { ...targetsOf(run, options.paths, format !== undefined), input };
  const { files, notes } = checkPaths(run, targets, { format, prepare: fixes && fixer.fix });
  const report: Report = {
    files,
    rules: allRules(formats),
    fixed: fixer.count,
    maxWarnings,
    isQuiet,
    show: (path) => shown(terminal, path),
    showInRepository: (path) => inRepository(run, path),
  };

  // A diff, a fixed text and a report for a machine each have standard output to themselves.
  const isOutputTaken = fixes === 'diff' || (fixes === 'apply' && input !== undefined);
  const say = (line: string): void =>
    reporter === textReport && !isOutputTaken ? terminal.out(`${line}\n`) : terminal.warn(line);
  for (const note of notes) say(printable(note));
  if (files.length === 0 && notes.length === 0) say('No manifests found.');
  const text = fixes === 'diff' ? '' : reporter(report, terminal.colours);
  if (!isOutputTaken) terminal.out(text);
  else if (text) terminal.warn(text.trimEnd());
  if (fixes === 'apply' && input) terminal.out(fixedInput ?? input.source.bytes);

  if (run.failures() > 0) return 2;
  const fails =
    fixes === 'diff' ? fixer.count > 0 : countOf(report, 'error') > 0 || countOf(report, 'warning') > maxWarnings;
  return fails || (options.failsOnEmpty && files.length === 0) ? 1 : 0;
}

function watch(options: CheckOptions, invocation: Invocation): number {
  const { terminal } = invocation;
  const folders = options.paths.map((argument) => folderOf(terminal, argument));
  // A path that is wrong from the start is wrong use. One that goes later may come back.
  for (const folder of folders) nodeFileSystem.list(folder);
  const above = folders.flatMap((folder) => ancestors(dirname(folder))).map((folder) => child(folder, CONFIG_FILE));
  const configs =
    options.configPath === undefined ? above.filter((path) => nodeFileSystem.stat(path)) : [options.configPath];
  terminal.watch([...folders, ...configs], () => {
    reportingMisuse(terminal, () => checkOnce(options, invocation));
    terminal.warn('Watching for changes. Press Ctrl+C to stop.');
  });
  return 0;
}

export const checkCommand: Command = {
  usage: 'check [PATH…]',
  summary: 'Check manifests. A PATH is a file, a folder to search (by default "."), a glob, or "-"',
  options: CHECK_HELP,
  run(args, invocation) {
    const options = checkOptions(args, invocation);
    return (options.watches ? watch : checkOnce)(options, invocation);
  },
};
