import { printable } from '../base/wording';
import { planPackage } from '../features/new-package';
import { starterTitle } from '../features/starters';
import { createFile } from '../node/write';
import { choose, chooseFormat, flavourNeeded, parse } from './arguments';
import { absolute, type Command, shown, startRun } from './command';

export const initCommand: Command = {
  usage: 'init FLAVOUR [FOLDER]',
  summary: 'Write a new package that checks clean. It keeps the files that are there',
  options: ['--kind KIND                       Which kind of package, for a flavour that has several'],
  run(args, invocation) {
    const { terminal, formats } = invocation;
    const { values, positionals } = parse(args, { kind: { type: 'string' } }, 2);
    const [flavour, path = '.'] = positionals;
    if (flavour === undefined) throw flavourNeeded(formats);
    const format = chooseFormat(flavour, formats);
    const kinds = format.starters.map((each) => [each.variant ?? 'package', each] as const);
    const starter =
      values.kind === undefined ? format.starters[0] : choose(`a kind of ${format.title} package`, values.kind, kinds);

    const { missing, kept } = planPackage(startRun(invocation).workspace, format, starter, absolute(terminal, path));
    for (const [file, content] of missing) createFile(file, content);
    const listed = (paths: readonly string[]): string =>
      paths.map((file) => `  ${printable(shown(terminal, file))}\n`).join('');
    terminal.out(`Created a new ${starterTitle(format, starter)}:\n${listed(missing.map(([file]) => file))}`);
    if (kept.length > 0) terminal.out(`Kept what was already there:\n${listed(kept)}`);
    if (starter.nextStep) terminal.out(`${starter.nextStep}\n`);
    return 0;
  },
};
