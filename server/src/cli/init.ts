import { child } from '../base/paths';
import { printable } from '../base/wording';
import { slugOf } from '../core/manifest';
import { packageFiles, starterTitle } from '../features/starters';
import { createFiles } from '../node/write';
import { choose, chooseFormat, flavourNeeded, parse } from './arguments';
import { absolute, type Command, shown } from './command';

export const initCommand: Command = {
  usage: 'init FLAVOUR [FOLDER]',
  summary: 'Write a new package that checks clean. It never overwrites a file',
  options: ['--kind KIND                       Which kind of package, for a flavour that has several'],
  run(args, { terminal, formats }) {
    const { values, positionals } = parse(args, { kind: { type: 'string' } }, 2);
    const [flavour, path = '.'] = positionals;
    if (flavour === undefined) throw flavourNeeded(formats);
    const format = chooseFormat(flavour, formats);
    const kinds = format.starters.map((each) => [each.variant ?? 'package', each] as const);
    const starter =
      values.kind === undefined ? format.starters[0] : choose(`a kind of ${format.title} package`, values.kind, kinds);

    const folder = absolute(terminal, path);
    const files = packageFiles(format, starter, slugOf(folder));
    createFiles(folder, files);
    const written = [...files.keys()].map((name) => `  ${printable(shown(terminal, child(folder, name)))}\n`);
    terminal.out(`Created a new ${starterTitle(format, starter)}:\n${written.join('')}`);
    return 0;
  },
};
