import { child, isWithin } from '../base/paths';
import { printable } from '../base/wording';
import type { Provenance } from '../features/manifest-draft';
import { planPackage } from '../features/new-package';
import { starterTitle } from '../features/starters';
import { createFiles } from '../node/write';
import { choose, chooseFormat, flavourNeeded, parse } from './arguments';
import { checkIn } from './check';
import { checkOptions } from './check-options';
import { absolute, type Command, shown, startRun } from './command';
import { readIndex } from './packages';

const section = (title: string, lines: readonly string[]): string =>
  lines.length > 0 ? `${title}:\n${lines.map((line) => `  ${printable(line)}\n`).join('')}` : '';

const describe = ({ found, madeUp, passedOver }: Provenance): string =>
  section('Taken from what was there', found) +
  section('Made up, so look them over', found.length > 0 && madeUp.length > 0 ? [madeUp.join(', ')] : []) +
  section('Passed over', passedOver);

export const initCommand: Command = {
  usage: 'init FLAVOUR [FOLDER]',
  summary: 'Write a manifest for what is in the folder, and the files that are missing. It changes no file',
  options: [
    '--kind KIND                       Which kind of package, for a flavour that has several',
    "--id ID                           The package's identity, so that none is made up",
  ],
  run(args, invocation) {
    const { terminal, formats } = invocation;
    const { values, positionals } = parse(args, { kind: { type: 'string' }, id: { type: 'string' } }, 2);
    const [flavour, path = '.'] = positionals;
    if (flavour === undefined) throw flavourNeeded(formats);
    const format = chooseFormat(flavour, formats);
    const kinds = format.starters.map((each) => [each.variant ?? 'package', each] as const);
    const starter =
      values.kind === undefined ? format.starters[0] : choose(`a kind of ${format.title} package`, values.kind, kinds);

    const folder = absolute(terminal, path);
    const run = startRun(invocation);
    // A name that another package declares is not declared again.
    if (format.adoption?.fromCode && run.workspace.disk.stat(folder)) {
      readIndex(run, { files: [], skipped: [], isInCurrentFolder: isWithin(terminal.cwd, folder) }, undefined);
    }
    const answers = { id: values.id };
    const { missing, kept, provenance, nextStep } = planPackage(run.workspace, format, starter, folder, answers);
    createFiles(missing);
    run.workspace.disk.invalidate(missing.map((file) => file.path));
    const show = (file: string): string => shown(terminal, file);
    terminal.out(
      section(
        `Created a new ${starterTitle(format, starter)}`,
        missing.map((file) => show(file.path)),
      ),
    );
    terminal.out(section('Kept what was already there', kept.map(show)) + describe(provenance));
    // A starter alone is known to check clean.
    if (kept.length + provenance.found.length > 0) {
      checkIn(run, checkOptions([child(folder, format.fileName)], invocation));
    }
    if (nextStep) terminal.out(`${nextStep}\n`);
    return 0;
  },
};
